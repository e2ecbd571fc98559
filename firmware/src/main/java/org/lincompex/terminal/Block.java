package org.lincompex.terminal;

import org.lincompex.dsp.Rates;

/** The audio thread's unit of work. */
final class Block {
  static final int MS = 4;
  static final int SAMPLES = MS * Rates.LOOP_SAMPLES_PER_MS;
  static final int FRAMES = SAMPLES * Rates.CODEC_FRAMES_PER_SAMPLE;
  static final int FRAMES_PER_MS = FRAMES / MS;
  static final int PER_SECOND = 1000 / MS;

  private Block() {}
}
