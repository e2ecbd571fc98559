package org.lincompex.transmit;

import org.lincompex.dsp.Complex;
import org.lincompex.dsp.FirDesign;
import org.lincompex.dsp.PackedComplex;
import org.lincompex.dsp.SlidingWindow;

/** Delays the complex voice, and sees its peaks coming: those between two samples too. */
final class PeakFinder {
  /**
   * The power that it gives is that of a sample this old, or of the instant half a sample later.
   */
  static final int AGE_SAMPLES = 3;

  /** Coarse taps leave a packed sum room for samples of twice full scale. */
  private static final int TAP_BITS = 6;

  private static final double[] HALF_WAY = FirDesign.lowPass(2 * AGE_SAMPLES, 1, 2, 2.5);
  private static final long OUTER = Math.round(HALF_WAY[0] * (1 << TAP_BITS));
  private static final long MIDDLE = Math.round(HALF_WAY[1] * (1 << TAP_BITS));
  private static final long INNER = (1 << TAP_BITS) / 2 - OUTER - MIDDLE;

  private final SlidingWindow recent;

  /** Where in the window the samples that the taps meet begin. */
  private final int firstTapped;

  PeakFinder(int delaySamples) {
    recent = new SlidingWindow(delaySamples);
    firstTapped = delaySamples + 1 - HALF_WAY.length;
  }

  /** Replaces the sample with the delayed one, and returns the power of the envelope. */
  long process(Complex sample) {
    int start = recent.push(sample.packed());
    sample.setPacked(recent.values()[start]);
    return envelopePower(recent.values(), start + firstTapped);
  }

  /** The block form, on packed samples. */
  void process(long[] block, int count, long[] powers) {
    recent.push(block, count);
    long[] run = recent.values();
    System.arraycopy(run, 0, block, 0, count);
    for (int i = 0; i < count; i++) {
      powers[i] = envelopePower(run, i + firstTapped);
    }
  }

  private static long envelopePower(long[] run, int at) {
    long between =
        OUTER * (run[at] + run[at + 5])
            + MIDDLE * (run[at + 1] + run[at + 4])
            + INNER * (run[at + 2] + run[at + 3]);
    long onSample = PackedComplex.power(run[at + AGE_SAMPLES - 1]);
    long excess = (PackedComplex.power(between) >> (2 * TAP_BITS)) - onSample;
    // The greater of the two, without a branch that would be wrong half of the time.
    return onSample + (excess & ~(excess >> (Long.SIZE - 1)));
  }
}
