package org.lincompex.dsp;

/**
 * A {@link Downconverter} to 4 kHz for a band of up to 1275 Hz either side of its centre, and the
 * inverse of {@link Upconverter}. Its filter is symmetric and every other tap is zero, which leaves
 * a quarter of the products.
 */
public final class HalfBandDownconverter {
  private static final int PAIRS = 6;
  public static final int DELAY_SAMPLES = 2 * PAIRS - 1;

  /** What would fold into the band is 60 dB down at its edges, and 68 dB down within them. */
  static final double[] TAPS = FirDesign.halfBand(PAIRS, 6.5);

  private static final int[] LOW_PASS = FirDesign.quantise(TAPS, 2);

  private final Oscillator mixer = new Oscillator(Rates.LOOP_HZ);
  private final int[] cosineTaps = new int[PAIRS];
  private final int[] sineTaps = new int[PAIRS];
  private final History history = new History(2 * DELAY_SAMPLES + 1);

  public HalfBandDownconverter(int centreHz) {
    tune(1000 * centreHz);
  }

  public void tune(int centreMillihertz) {
    mixer.setMillihertz(-centreMillihertz);
    int step = Sine.step(centreMillihertz, Rates.LOOP_HZ);
    for (int pair = 0; pair < PAIRS; pair++) {
      int phase = step * (DELAY_SAMPLES - 2 * pair);
      cosineTaps[pair] = Sine.scale(LOW_PASS[pair], Sine.cos(phase));
      sineTaps[pair] = Sine.scale(LOW_PASS[pair], Sine.sin(phase));
    }
  }

  public void push(int sample) {
    mixer.advance();
    history.push(sample);
  }

  /** Take one after every second {@link #push}. */
  public void output(Complex into) {
    long re = (long) history.get(DELAY_SAMPLES) << FirDesign.TAP_BITS;
    long im = 0;
    for (int pair = 0; pair < PAIRS; pair++) {
      int newer = history.get(2 * pair);
      int older = history.get(2 * (DELAY_SAMPLES - pair));
      re += (long) cosineTaps[pair] * (older + newer);
      im += (long) sineTaps[pair] * (older - newer);
    }
    into.set(
        (int) FixedPoint.roundShift(re, FirDesign.TAP_BITS),
        (int) FixedPoint.roundShift(im, FirDesign.TAP_BITS));
    into.rotate(mixer.cos(), mixer.sin());
  }
}
