package org.lincompex.dsp;

/**
 * A {@link Downconverter} to 4 kHz for a band of up to 1275 Hz either side of its centre, and the
 * inverse of {@link Upconverter}. Its filter is symmetric and every other tap is zero, which leaves
 * a quarter of the products.
 */
public final class HalfBandDownconverter {
  private static final int PAIRS = 6;
  public static final int DELAY_SAMPLES = 2 * PAIRS - 1;
  private static final int LENGTH = 2 * DELAY_SAMPLES + 1;

  /** What would fold into the band is 60 dB down at its edges, and 68 dB down within them. */
  static final double[] TAPS = FirDesign.halfBand(PAIRS, 6.5);

  private static final int[] LOW_PASS = FirDesign.quantise(TAPS, 2);

  private final long[] cosineTaps = new long[PAIRS];
  private final long[] sineTaps = new long[PAIRS];
  private final History history;
  private final Mixer mixer;

  public HalfBandDownconverter(int centreHz) {
    this(centreHz, new History(LENGTH));
  }

  /** Reads a history that others may read too; each sample is pushed just once. */
  public HalfBandDownconverter(int centreHz, History input) {
    history = input.holding(LENGTH);
    mixer = new Mixer(input);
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
    history.push(sample);
  }

  /** Take one after every second {@link #push}. */
  public void output(Complex into) {
    // Written out, since a loop this short costs as much again to set up.
    long re = inPhase(0) + inPhase(1) + inPhase(2) + inPhase(3) + inPhase(4) + inPhase(5);
    long im = across(0) + across(1) + across(2) + across(3) + across(4) + across(5);
    re += history.wide(DELAY_SAMPLES) << FirDesign.TAP_BITS;
    into.setRounded(re, im, FirDesign.TAP_BITS);
    mixer.now().shift(into);
  }

  private long inPhase(int pair) {
    return cosineTaps[pair] * (history.wide(LENGTH - 1 - 2 * pair) + history.wide(2 * pair));
  }

  private long across(int pair) {
    return sineTaps[pair] * (history.wide(LENGTH - 1 - 2 * pair) - history.wide(2 * pair));
  }
}
