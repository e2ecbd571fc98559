package org.lincompex.transmit;

import org.lincompex.dsp.Complex;
import org.lincompex.dsp.FirDesign;
import org.lincompex.dsp.PackedComplex;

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

  private final long[] ring;
  private final int delaySamples;
  private int newest;

  PeakFinder(int delaySamples) {
    this.delaySamples = delaySamples;
    ring = new long[2 * Integer.highestOneBit(Math.max(delaySamples, HALF_WAY.length))];
  }

  /** Replaces the sample with the delayed one, and returns the power of the envelope. */
  long process(Complex sample) {
    newest = (newest - 1) & (ring.length - 1);
    ring[newest] = PackedComplex.of(sample.re, sample.im);
    long between = OUTER * (at(0) + at(5)) + MIDDLE * (at(1) + at(4)) + INNER * (at(2) + at(3));
    long delayed = at(delaySamples);
    sample.set(PackedComplex.re(delayed), PackedComplex.im(delayed));
    long onSample = power(at(AGE_SAMPLES));
    long excess = (power(between) >> (2 * TAP_BITS)) - onSample;
    // The greater of the two, without a branch that would be wrong half of the time.
    return onSample + (excess & ~(excess >> (Long.SIZE - 1)));
  }

  private long at(int age) {
    return ring[(newest + age) & (ring.length - 1)];
  }

  private static long power(long packed) {
    long re = PackedComplex.re(packed);
    long im = PackedComplex.im(packed);
    return re * re + im * im;
  }
}
