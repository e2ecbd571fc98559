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

  /** Being of another type than the outputs, these are loaded only once for a block. */
  private final int[] cosineTaps = new int[PAIRS];

  private final int[] sineTaps = new int[PAIRS];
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
    into.set((int) re(history.run(), history.newest()), (int) im(history.run(), history.newest()));
    mixer.now().shift(into);
  }

  /**
   * The block form: after an even number of samples has been pushed, gives the outputs for the
   * first of each two, as {@link PackedComplex} values.
   */
  public void output(long[] into, int count) {
    long[] run = history.run();
    int first = history.newest() + 1;
    int end = first + 2 * count;
    // One loop for both parts would run out of registers.
    for (int at = first, n = count - 1; at < end; at += 2, n--) {
      into[n] = im(run, at);
    }
    for (int at = first, n = count - 1; at < end; at += 2, n--) {
      into[n] = PackedComplex.of(re(run, at), into[n]);
    }
    mixer.now().shiftPast(into, count, 2, 1);
  }

  /** Written out, since a loop this short costs as much again to set up. */
  private long re(long[] run, int at) {
    long sum = run[at + DELAY_SAMPLES] << FirDesign.TAP_BITS;
    sum += cosineTaps[0] * (run[at + 22] + run[at]);
    sum += cosineTaps[1] * (run[at + 20] + run[at + 2]);
    sum += cosineTaps[2] * (run[at + 18] + run[at + 4]);
    sum += cosineTaps[3] * (run[at + 16] + run[at + 6]);
    sum += cosineTaps[4] * (run[at + 14] + run[at + 8]);
    sum += cosineTaps[5] * (run[at + 12] + run[at + 10]);
    return FixedPoint.roundShift(sum, FirDesign.TAP_BITS);
  }

  private long im(long[] run, int at) {
    long sum = sineTaps[0] * (run[at + 22] - run[at]);
    sum += sineTaps[1] * (run[at + 20] - run[at + 2]);
    sum += sineTaps[2] * (run[at + 18] - run[at + 4]);
    sum += sineTaps[3] * (run[at + 16] - run[at + 6]);
    sum += sineTaps[4] * (run[at + 14] - run[at + 8]);
    sum += sineTaps[5] * (run[at + 12] - run[at + 10]);
    return FixedPoint.roundShift(sum, FirDesign.TAP_BITS);
  }
}
