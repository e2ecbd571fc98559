package org.lincompex.dsp;

/** Converts from the codec's 48 kHz to the loop's 8 kHz. */
public final class Decimator {
  public static final int DELAY_FRAMES = 90;

  /** Flat to 3400 Hz, and 70 dB down from 4600 Hz, which is what folds onto 3400. */
  static final double[] TAPS =
      FirDesign.lowPass(2 * DELAY_FRAMES + 1, Rates.LOOP_HZ / 2.0, Rates.CODEC_HZ, 7);

  private final SymmetricFir filter = new SymmetricFir(TAPS);
  private int phase;

  /** Takes a frame; true on every sixth, when there is a new {@link #output}. */
  public boolean push(int frame) {
    filter.push(frame);
    phase = phase == Rates.CODEC_FRAMES_PER_SAMPLE - 1 ? 0 : phase + 1;
    return phase == 0;
  }

  public int output() {
    return FixedPoint.saturate(filter.output());
  }
}
