package org.lincompex.dsp;

import org.jetbrains.annotations.ApiStatus;

/**
 * A {@link Downconverter} to 4 kHz for a band of up to 1275 Hz either side of its centre, and the
 * inverse of {@link Upconverter}. Its filter is symmetric and every other tap is zero, which leaves
 * a quarter of the products.
 */
@ApiStatus.Internal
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
  private final Complex scratch = new Complex();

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
    filter(history.run(), history.newest(), into);
    mixer.now().shift(into);
  }

  /**
   * The block form: after an even number of samples has been pushed, gives the outputs for the
   * first of each two, as {@link PackedComplex} values.
   */
  public void output(long[] into, int count) {
    for (int i = 0; i < count; i++) {
      into[count - 1 - i] = unmixed(2 * i + 1);
    }
    mix(into, count);
  }

  /** The first half of the block form, for the sample of this age. */
  public long unmixed(int age) {
    filter(history.run(), history.newest() + age, scratch);
    return scratch.packed();
  }

  /** The second half, for all of the block. */
  public void mix(long[] block, int count) {
    mixer.now().shiftPast(block, count, 2, 1);
  }

  /** Written out, since a loop this short costs as much again to set up. */
  private void filter(long[] run, int at, Complex into) {
    long[] cos = cosineTaps;
    long[] sin = sineTaps;
    long re = run[at + DELAY_SAMPLES] << FirDesign.TAP_BITS;
    re += cos[5] * (run[at + 12] + run[at + 10]) + cos[4] * (run[at + 14] + run[at + 8]);
    long im = sin[5] * (run[at + 12] - run[at + 10]) + sin[4] * (run[at + 14] - run[at + 8]);
    re += cos[3] * (run[at + 16] + run[at + 6]) + cos[2] * (run[at + 18] + run[at + 4]);
    im += sin[3] * (run[at + 16] - run[at + 6]) + sin[2] * (run[at + 18] - run[at + 4]);
    re += cos[1] * (run[at + 20] + run[at + 2]) + cos[0] * (run[at + 22] + run[at]);
    im += sin[1] * (run[at + 20] - run[at + 2]) + sin[0] * (run[at + 22] - run[at]);
    into.setRounded(re, im, FirDesign.TAP_BITS);
  }
}
