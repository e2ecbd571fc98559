package org.lincompex.dsp;

/** The sample rates of the signal path. */
public final class Rates {
  public static final int CODEC_HZ = 48_000;

  /** Real samples to and from the line and the radio. */
  public static final int LOOP_HZ = 8000;

  /** Complex samples of the voice channel. */
  public static final int VOICE_HZ = 4000;

  public static final int LOOP_SAMPLES_PER_MS = LOOP_HZ / 1000;
  public static final int VOICE_SAMPLES_PER_MS = VOICE_HZ / 1000;
  public static final int CODEC_FRAMES_PER_SAMPLE = CODEC_HZ / LOOP_HZ;

  private Rates() {}
}
