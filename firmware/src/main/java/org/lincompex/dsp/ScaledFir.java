package org.lincompex.dsp;

import java.util.Arrays;
import org.jetbrains.annotations.ApiStatus;

/**
 * A linear-phase filter for complex samples, with half the products of a {@link ComplexFir}. The
 * samples in its window share one exponent and keep 14 bits, so that both parts and both sums fit
 * one {@code long}. Its rounding noise is some 85 dB under the loudest recent sample, however faint
 * that is.
 */
@ApiStatus.Internal
public final class ScaledFir {
  private static final int KEPT_BITS = 14;
  private static final int GAIN_BITS = 32;

  /** Room for each tap to be rounded up. */
  private static final int TAP_SUM = (1 << (Integer.SIZE - 1 - KEPT_BITS)) - 256;

  /** Zeros at both ends bring every filter to this length, so that the sum can be written out. */
  private static final int SPAN = 71;

  /** The window moves along its array by this many samples at most, and then back to the start. */
  private static final int ROOM = History.LONGEST_BLOCK;

  /** The tap for each pair of samples, from the ends inwards. */
  private final long[] taps = new long[(SPAN + 1) / 2];

  private final int length;

  /** The place in the span of the newest sample. */
  private final int newest;

  private final long tapsToGain;

  /** The samples as they came, for when the exponent changes. */
  private final long[] exact = new long[ROOM + SPAN];

  /** The same with the exponent taken off. */
  private final long[] scaled = new long[ROOM + SPAN];

  private final long[] blockSums = new long[ROOM];

  /** Where the next sample's span begins. */
  private int start;

  private int untilWindowEnds;
  private int droppedBits;

  /** Every bit of the magnitudes that have come since the window last began. */
  private int bitsSeen;

  /** The taps, an odd number up to 71, must read the same backwards. */
  public ScaledFir(double[] symmetricTaps) {
    length = symmetricTaps.length;
    if (length % 2 == 0 || length > SPAN) {
      throw new IllegalArgumentException("not an odd number of taps up to " + SPAN + ": " + length);
    }
    int padding = (SPAN - length) / 2;
    newest = SPAN - 1 - padding;
    untilWindowEnds = length;
    double worstGain = 0;
    for (double tap : symmetricTaps) {
      worstGain += Math.abs(tap);
    }
    double unit = TAP_SUM / worstGain;
    for (int i = 0; i <= length / 2; i++) {
      // The middle sample is paired with itself.
      taps[padding + i] = Math.round(symmetricTaps[i] * (i == length / 2 ? unit / 2 : unit));
    }
    tapsToGain = Math.round((1L << GAIN_BITS) / unit);
  }

  /** Replaces a sample of up to 29 bits with the filter's output. */
  public void process(Complex sample) {
    long packed = sample.packed();
    int needed = bitsToDrop(packed);
    if (needed != droppedBits) {
      rescale(needed);
    }
    store(start, packed);
    sample.setPacked(unscaled(sum(scaled, start, taps)));
    if (++start == ROOM) {
      rewind();
    }
  }

  /** The block form, on {@link PackedComplex} values. It gives the same bits as the other. */
  public void process(long[] block, int count) {
    if (start > 0) {
      rewind();
    }
    int done = 0;
    for (int next = takeRun(block, 0, count, 0); next < count; ) {
      int needed = bitsToDrop(block[next]);
      if (needed != droppedBits) {
        filterRun(block, done, next - done);
        rescale(needed);
        done = next;
      }
      store(next - done, block[next]);
      next = takeRun(block, next + 1, count, done);
    }
    filterRun(block, done, count - done);
  }

  /**
   * Stores samples for as long as they cannot change the exponent, and says where it stopped.
   *
   * @param first the sample whose span begins at 0
   */
  private int takeRun(long[] block, int from, int to, int first) {
    int end = Math.min(to, from + untilWindowEnds - 1);
    int seen = bitsSeen;
    int next = from;
    for (; next < end; next++) {
      int wider = seen | magnitudeBits(block[next]);
      if (!fits(wider)) {
        break;
      }
      seen = wider;
      store(next - first, block[next]);
    }
    bitsSeen = seen;
    untilWindowEnds -= next - from;
    return next;
  }

  /** Gives the outputs for samples that share an exponent. The first one's span begins at 0. */
  private void filterRun(long[] block, int from, int count) {
    sumRun(scaled, taps, blockSums, count);
    for (int i = 0; i < count; i++) {
      block[from + i] = unscaled(blockSums[i]);
    }
    start = count;
    rewind();
  }

  /** Each pass has a line of its own, because it is a third faster with constant offsets. */
  private static void sumRun(long[] run, long[] taps, long[] sums, int count) {
    Arrays.fill(sums, 0, count, 0);
    addPass(run, taps, 0, sums, count);
    addPass(run, taps, 4, sums, count);
    addPass(run, taps, 8, sums, count);
    addPass(run, taps, 12, sums, count);
    addPass(run, taps, 16, sums, count);
    addPass(run, taps, 20, sums, count);
    addPass(run, taps, 24, sums, count);
    addPass(run, taps, 28, sums, count);
    addPass(run, taps, 32, sums, count);
  }

  /** Four taps stay in registers while the loop runs over the outputs. */
  private static void addPass(long[] run, long[] taps, int tap, long[] sums, int count) {
    long a = taps[tap];
    long b = taps[tap + 1];
    long c = taps[tap + 2];
    long d = taps[tap + 3];
    int back = SPAN - 4 - tap;
    for (int i = 0; i < count; i++) {
      sums[i] +=
          a * (run[tap + i] + run[back + i + 3])
              + b * (run[tap + i + 1] + run[back + i + 2])
              + c * (run[tap + i + 2] + run[back + i + 1])
              + d * (run[tap + i + 3] + run[back + i]);
    }
  }

  /** Written out, since Java spends as much on a loop's indexes as on its products. */
  private static long sum(long[] run, int at, long[] taps) {
    return taps[0] * (run[at] + run[at + 70])
        + taps[1] * (run[at + 1] + run[at + 69])
        + taps[2] * (run[at + 2] + run[at + 68])
        + taps[3] * (run[at + 3] + run[at + 67])
        + taps[4] * (run[at + 4] + run[at + 66])
        + taps[5] * (run[at + 5] + run[at + 65])
        + taps[6] * (run[at + 6] + run[at + 64])
        + taps[7] * (run[at + 7] + run[at + 63])
        + taps[8] * (run[at + 8] + run[at + 62])
        + taps[9] * (run[at + 9] + run[at + 61])
        + taps[10] * (run[at + 10] + run[at + 60])
        + taps[11] * (run[at + 11] + run[at + 59])
        + taps[12] * (run[at + 12] + run[at + 58])
        + taps[13] * (run[at + 13] + run[at + 57])
        + taps[14] * (run[at + 14] + run[at + 56])
        + taps[15] * (run[at + 15] + run[at + 55])
        + taps[16] * (run[at + 16] + run[at + 54])
        + taps[17] * (run[at + 17] + run[at + 53])
        + taps[18] * (run[at + 18] + run[at + 52])
        + taps[19] * (run[at + 19] + run[at + 51])
        + taps[20] * (run[at + 20] + run[at + 50])
        + taps[21] * (run[at + 21] + run[at + 49])
        + taps[22] * (run[at + 22] + run[at + 48])
        + taps[23] * (run[at + 23] + run[at + 47])
        + taps[24] * (run[at + 24] + run[at + 46])
        + taps[25] * (run[at + 25] + run[at + 45])
        + taps[26] * (run[at + 26] + run[at + 44])
        + taps[27] * (run[at + 27] + run[at + 43])
        + taps[28] * (run[at + 28] + run[at + 42])
        + taps[29] * (run[at + 29] + run[at + 41])
        + taps[30] * (run[at + 30] + run[at + 40])
        + taps[31] * (run[at + 31] + run[at + 39])
        + taps[32] * (run[at + 32] + run[at + 38])
        + taps[33] * (run[at + 33] + run[at + 37])
        + taps[34] * (run[at + 34] + run[at + 36])
        + taps[35] * (run[at + 35] + run[at + 35]);
  }

  /**
   * The exponent for the window that ends with this sample. It rises at once, but can fall only
   * when a whole window has been seen.
   */
  private int bitsToDrop(long packed) {
    int seen = bitsSeen | magnitudeBits(packed);
    bitsSeen = seen;
    if (--untilWindowEnds == 0) {
      untilWindowEnds = length;
      bitsSeen = 0;
    } else if (fits(seen)) {
      return droppedBits;
    }
    return Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(seen) - KEPT_BITS);
  }

  private static int magnitudeBits(long packed) {
    return Math.abs(PackedComplex.re(packed)) | Math.abs(PackedComplex.im(packed));
  }

  private boolean fits(int magnitude) {
    return magnitude >> droppedBits < 1 << KEPT_BITS;
  }

  /** Gives a new exponent to the samples that are already in the window. */
  private void rescale(int bits) {
    droppedBits = bits;
    for (int i = start; i < start + SPAN; i++) {
      scaled[i] = scale(exact[i]);
    }
  }

  private void store(int spanStart, long packed) {
    exact[spanStart + newest] = packed;
    scaled[spanStart + newest] = scale(packed);
  }

  private void rewind() {
    System.arraycopy(exact, start, exact, 0, SPAN);
    System.arraycopy(scaled, start, scaled, 0, SPAN);
    start = 0;
  }

  private long scale(long packed) {
    int half = 1 << droppedBits >> 1;
    return PackedComplex.of(
        (PackedComplex.re(packed) + half) >> droppedBits,
        (PackedComplex.im(packed) + half) >> droppedBits);
  }

  private long unscaled(long sums) {
    long gain = tapsToGain << droppedBits;
    return PackedComplex.of(
        (int) FixedPoint.roundShift(PackedComplex.re(sums) * gain, GAIN_BITS),
        (int) FixedPoint.roundShift(PackedComplex.im(sums) * gain, GAIN_BITS));
  }
}
