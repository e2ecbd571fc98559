package org.lincompex.dsp;

import org.jetbrains.annotations.ApiStatus;

/**
 * A {@link Downconverter} that is never retuned, with half the products. Its {@link #LENGTH} taps
 * must read the same backwards.
 */
@ApiStatus.Internal
public final class SymmetricDownconverter {
  /** Fixed, because sums that are written out take half as long as a loop. */
  public static final int LENGTH = 49;

  private static final int PAIRS = LENGTH / 2;

  private final long[] cosineTaps = new long[PAIRS];
  private final long[] sineTaps = new long[PAIRS];
  private final long middleTap;
  private final History history;
  private final Mixer mixer;

  /** Reads a history that others push into. */
  public SymmetricDownconverter(int centreHz, double[] lowPassTaps, History input) {
    if (lowPassTaps.length != LENGTH) {
      throw new IllegalArgumentException("not " + LENGTH + " taps: " + lowPassTaps.length);
    }
    int[] lowPass = FirDesign.quantise(lowPassTaps, 2);
    int step = Sine.step(1000 * centreHz, Rates.LOOP_HZ);
    for (int age = 0; age < PAIRS; age++) {
      cosineTaps[age] = Sine.scale(lowPass[age], Sine.cos(step * (age - PAIRS)));
      sineTaps[age] = Sine.scale(lowPass[age], Sine.sin(step * (age - PAIRS)));
    }
    middleTap = lowPass[PAIRS];
    history = input.holding(lowPass.length);
    mixer = new Mixer(input);
    mixer.setMillihertz(-1000 * centreHz);
  }

  /** The output as it was this many samples ago; the history must reach that much further. */
  public void output(Complex into, int age) {
    long[] run = history.run();
    int at = history.newest() + age;
    long re = middleTap * run[at + PAIRS] + sumOfSums(run, at, cosineTaps);
    long im = sumOfDifferences(run, at, sineTaps);
    into.setRounded(re, im, FirDesign.TAP_BITS);
    mixer.now().shiftPast(into, age + PAIRS);
  }

  private static long sumOfSums(long[] run, int at, long[] taps) {
    return taps[0] * (run[at] + run[at + 48])
        + taps[1] * (run[at + 1] + run[at + 47])
        + taps[2] * (run[at + 2] + run[at + 46])
        + taps[3] * (run[at + 3] + run[at + 45])
        + taps[4] * (run[at + 4] + run[at + 44])
        + taps[5] * (run[at + 5] + run[at + 43])
        + taps[6] * (run[at + 6] + run[at + 42])
        + taps[7] * (run[at + 7] + run[at + 41])
        + taps[8] * (run[at + 8] + run[at + 40])
        + taps[9] * (run[at + 9] + run[at + 39])
        + taps[10] * (run[at + 10] + run[at + 38])
        + taps[11] * (run[at + 11] + run[at + 37])
        + taps[12] * (run[at + 12] + run[at + 36])
        + taps[13] * (run[at + 13] + run[at + 35])
        + taps[14] * (run[at + 14] + run[at + 34])
        + taps[15] * (run[at + 15] + run[at + 33])
        + taps[16] * (run[at + 16] + run[at + 32])
        + taps[17] * (run[at + 17] + run[at + 31])
        + taps[18] * (run[at + 18] + run[at + 30])
        + taps[19] * (run[at + 19] + run[at + 29])
        + taps[20] * (run[at + 20] + run[at + 28])
        + taps[21] * (run[at + 21] + run[at + 27])
        + taps[22] * (run[at + 22] + run[at + 26])
        + taps[23] * (run[at + 23] + run[at + 25]);
  }

  private static long sumOfDifferences(long[] run, int at, long[] taps) {
    return taps[0] * (run[at] - run[at + 48])
        + taps[1] * (run[at + 1] - run[at + 47])
        + taps[2] * (run[at + 2] - run[at + 46])
        + taps[3] * (run[at + 3] - run[at + 45])
        + taps[4] * (run[at + 4] - run[at + 44])
        + taps[5] * (run[at + 5] - run[at + 43])
        + taps[6] * (run[at + 6] - run[at + 42])
        + taps[7] * (run[at + 7] - run[at + 41])
        + taps[8] * (run[at + 8] - run[at + 40])
        + taps[9] * (run[at + 9] - run[at + 39])
        + taps[10] * (run[at + 10] - run[at + 38])
        + taps[11] * (run[at + 11] - run[at + 37])
        + taps[12] * (run[at + 12] - run[at + 36])
        + taps[13] * (run[at + 13] - run[at + 35])
        + taps[14] * (run[at + 14] - run[at + 34])
        + taps[15] * (run[at + 15] - run[at + 33])
        + taps[16] * (run[at + 16] - run[at + 32])
        + taps[17] * (run[at + 17] - run[at + 31])
        + taps[18] * (run[at + 18] - run[at + 30])
        + taps[19] * (run[at + 19] - run[at + 29])
        + taps[20] * (run[at + 20] - run[at + 28])
        + taps[21] * (run[at + 21] - run[at + 27])
        + taps[22] * (run[at + 22] - run[at + 26])
        + taps[23] * (run[at + 23] - run[at + 25]);
  }
}
