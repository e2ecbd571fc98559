package org.lincompex.dsp;

import static org.lincompex.dsp.SymmetricSums.SPAN;

import org.jetbrains.annotations.ApiStatus;

/**
 * A linear-phase filter for complex samples, with half the products of a {@link ComplexFir}. The
 * samples in its window share one exponent and keep 14 bits, so that both parts and both sums fit
 * one {@code long}. Its rounding noise is some 85 dB under the loudest recent sample, however faint
 * that is.
 */
@ApiStatus.Internal
public final class ScaledFir {
  private static final int GAIN_BITS = 32;

  /** Room for each tap to be rounded up. */
  private static final int TAP_SUM = (1 << (Integer.SIZE - 1 - SharedExponent.KEPT_BITS)) - 256;

  /** The window moves along its array by this many samples at most, and then back to the start. */
  private static final int ROOM = History.LONGEST_BLOCK;

  /** Fewer outputs than this are quicker to sum one by one. */
  private static final int SHORTEST_RUN = 20;

  private final SymmetricSums sums;

  /** The place in the span of the newest sample. */
  private final int newest;

  private final long tapsToGain;
  private final SharedExponent exponent;

  /** The exponent as it was before the last block, for {@link #takeBack}. */
  private final SharedExponent exponentBeforeBlock;

  /** The real and the imaginary part of each sample as it came, for when the exponent changes. */
  private final int[] exact = new int[2 * (ROOM + SPAN)];

  /** The samples with the exponent taken off, as {@link PackedComplex} values. */
  private final long[] scaled = new long[ROOM + SPAN];

  private final int[] runParts = new int[2 * (ROOM + SPAN)];
  private final int[] runSums = new int[2 * ROOM];

  /** Where the next sample's span begins. */
  private int start;

  /** Whether a block has left {@link #scaled} behind. */
  private boolean stale;

  /** The taps, an odd number up to 71, must read the same backwards. */
  public ScaledFir(double[] symmetricTaps) {
    int length = symmetricTaps.length;
    if (length % 2 == 0 || length > SPAN) {
      throw new IllegalArgumentException("not an odd number of taps up to " + SPAN + ": " + length);
    }
    int padding = (SPAN - length) / 2;
    newest = SPAN - 1 - padding;
    exponent = new SharedExponent(length);
    exponentBeforeBlock = new SharedExponent(length);
    double worstGain = 0;
    for (double tap : symmetricTaps) {
      worstGain += Math.abs(tap);
    }
    double unit = TAP_SUM / worstGain;
    int[] taps = new int[(SPAN + 1) / 2];
    for (int i = 0; i <= length / 2; i++) {
      // The middle sample is paired with itself.
      taps[padding + i] = (int) Math.round(symmetricTaps[i] * (i == length / 2 ? unit / 2 : unit));
    }
    sums = new SymmetricSums(taps);
    tapsToGain = Math.round((1L << GAIN_BITS) / unit);
  }

  /** Replaces a sample of up to 29 bits with the filter's output. */
  public void process(Complex sample) {
    if (start == ROOM) {
      System.arraycopy(scaled, start, scaled, 0, SPAN);
      rewindExact();
    }
    if (exponent.take(sample.re, sample.im) || stale) {
      stale = false;
      rescale(start, start + SPAN, exponent.droppedBits());
    }
    int bits = exponent.droppedBits();
    int at = start + newest;
    exact[2 * at] = sample.re;
    exact[2 * at + 1] = sample.im;
    scaled[at] = PackedComplex.of(scale(sample.re, bits), scale(sample.im, bits));
    sample.setPacked(output(start++, bits));
  }

  /** The block form, on {@link PackedComplex} values. It gives the same bits as the other. */
  public void process(long[] block, int count) {
    rewindExact();
    int first = 2 * newest;
    for (int i = 0; i < count; i++) {
      exact[first + 2 * i] = PackedComplex.re(block[i]);
      exact[first + 2 * i + 1] = PackedComplex.im(block[i]);
    }
    exponentBeforeBlock.copy(exponent);
    for (int from = 0, next = 0; from < count; next = from + 1) {
      int bits = exponent.droppedBits();
      int to = exponent.takeUntilChange(exact, newest + next, newest + count) - newest;
      if (to - from < SHORTEST_RUN) {
        filterOneByOne(block, from, to, bits);
      } else {
        filterRun(block, from, to, bits);
      }
      from = to;
    }
    start = count;
    stale = true;
  }

  /** Forgets the last samples of the block that was just processed. */
  public void takeBack(int count) {
    start -= count;
    exponent.copy(exponentBeforeBlock);
    for (int at = newest; at < newest + start; at++) {
      exponent.take(exact[2 * at], exact[2 * at + 1]);
    }
  }

  private void filterOneByOne(long[] block, int from, int to, int bits) {
    rescale(from, to + SPAN - 1, bits);
    for (int i = from; i < to; i++) {
      block[i] = output(i, bits);
    }
  }

  /** Gives the outputs for samples that share an exponent. */
  private void filterRun(long[] block, int from, int to, int bits) {
    int count = to - from;
    int length = 2 * (count + SPAN - 1);
    System.arraycopy(exact, 2 * from, runParts, 0, length);
    for (int i = 0; i < length; i++) {
      runParts[i] = scale(runParts[i], bits);
    }
    sums.sumRun(runParts, runSums, count);
    for (int at = 0, n = from; at < 2 * count; at += 2, n++) {
      block[n] = unscaled(runSums[at], runSums[at + 1], bits);
    }
  }

  private long output(int spanStart, int bits) {
    long sum = sums.sum(scaled, spanStart);
    return unscaled(PackedComplex.re(sum), PackedComplex.im(sum), bits);
  }

  private void rescale(int from, int to, int bits) {
    for (int i = from; i < to; i++) {
      scaled[i] = PackedComplex.of(scale(exact[2 * i], bits), scale(exact[2 * i + 1], bits));
    }
  }

  private void rewindExact() {
    System.arraycopy(exact, 2 * start, exact, 0, 2 * SPAN);
    start = 0;
  }

  private static int scale(int part, int bits) {
    return (part + (1 << bits >> 1)) >> bits;
  }

  private long unscaled(int reSum, int imSum, int bits) {
    long gain = tapsToGain << bits;
    return PackedComplex.of(
        FixedPoint.roundShift(reSum * gain, GAIN_BITS),
        FixedPoint.roundShift(imSum * gain, GAIN_BITS));
  }
}
