package org.lincompex.dsp;

/** Converts from the loop's 8 kHz to the codec's 48 kHz. */
public final class Interpolator {
  public static final int DELAY_FRAMES = Decimator.DELAY_FRAMES;

  private static final int[][] PHASES =
      FirDesign.polyphase(Decimator.TAPS, Rates.CODEC_FRAMES_PER_SAMPLE);

  private final History history = new History(PHASES[0].length);

  public void push(int sample) {
    history.push(sample);
  }

  /** One of the six frames, numbered from 0, that the last sample stands for. */
  public int output(int phase) {
    // The filter's zeros fall on the input's samples, so the first phase is a plain delay.
    return FixedPoint.saturate(
        phase == 0
            ? history.get(DELAY_FRAMES / Rates.CODEC_FRAMES_PER_SAMPLE)
            : history.filter(PHASES[phase]));
  }
}
