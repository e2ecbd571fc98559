package org.lincompex.dsp;

import org.jetbrains.annotations.ApiStatus;

/** A complex transform in place, with no scaling: the caller leaves room for the sums. */
@ApiStatus.Internal
public final class Fft {
  /** For each turn of the first half circle, its cosine above its sine. */
  private final long[] turns;

  private final int[] reversed;

  /** The work is done on {@link PackedComplex} values, which halves the loads and the sums. */
  private final long[] values;

  public Fft(int size) {
    if (size < 2 || Integer.bitCount(size) != 1) {
      throw new IllegalArgumentException("not a power of two: " + size);
    }
    int unusedBits = Integer.numberOfLeadingZeros(size) + 1;
    turns = new long[size / 2];
    reversed = new int[size];
    values = new long[size];
    for (int i = 0; i < size / 2; i++) {
      long cos = Sine.cos(-i << unusedBits);
      turns[i] = cos << Integer.SIZE | Integer.toUnsignedLong(Sine.sin(-i << unusedBits));
    }
    for (int i = 0; i < size; i++) {
      reversed[i] = Integer.reverse(i) >>> unusedBits;
    }
  }

  public void forward(int[] re, int[] im) {
    int size = values.length;
    for (int i = 0; i < size; i++) {
      values[reversed[i]] = PackedComplex.of(re[i], im[i]);
    }
    int half;
    if (Integer.numberOfTrailingZeros(size) % 2 == 1) {
      joinTwos(values);
      half = 2;
    } else {
      joinFours(values);
      half = 4;
    }
    for (; half < size; half *= 4) {
      twoStages(values, turns, half);
    }
    for (int i = 0; i < size; i++) {
      re[i] = PackedComplex.re(values[i]);
      im[i] = PackedComplex.im(values[i]);
    }
  }

  /** The inverse, times the size. */
  public void inverse(int[] re, int[] im) {
    // Exchanging the two parts reverses the direction of the transform.
    forward(/* re= */ im, /* im= */ re);
  }

  /** The first stage, whose butterflies turn by nothing. */
  private static void joinTwos(long[] values) {
    for (int top = 0; top < values.length; top += 2) {
      long bottom = values[top + 1];
      values[top + 1] = values[top] - bottom;
      values[top] += bottom;
    }
  }

  /** The first two stages, whose butterflies turn by nothing or by a quarter. */
  private static void joinFours(long[] values) {
    for (int top = 0; top < values.length; top += 4) {
      long third = values[top + 2];
      long fourth = values[top + 3];
      join(values, top, 1, values[top + 1], third + fourth, third - fourth);
    }
  }

  /** Four values at a time go through two stages of butterflies, which halves the loads again. */
  private static void twoStages(long[] values, long[] turns, int half) {
    int quarter = values.length / 4;
    int stride = quarter / half;
    for (int i = 0; i < quarter; i++) {
      int k = i & (half - 1);
      int top = 4 * (i - k) + k;
      long firstTurn = turns[2 * k * stride];
      long secondTurn = turns[k * stride];
      long third = values[top + 2 * half];
      long fourth = turned(values[top + 3 * half], firstTurn);
      long sum = turned(third + fourth, secondTurn);
      long difference = turned(third - fourth, secondTurn);
      join(values, top, half, turned(values[top + half], firstTurn), sum, difference);
    }
  }

  /** Ends two stages, given the second value and the last two's sum and difference, all turned. */
  private static void join(
      long[] values, int top, int half, long second, long sum, long difference) {
    long first = values[top];
    // A quarter turn more only exchanges the two parts.
    long across = PackedComplex.of(PackedComplex.im(difference), -PackedComplex.re(difference));
    values[top] = first + second + sum;
    values[top + half] = first - second + across;
    values[top + 2 * half] = first + second - sum;
    values[top + 3 * half] = first - second - across;
  }

  private static long turned(long value, long turn) {
    long re = PackedComplex.re(value);
    long im = PackedComplex.im(value);
    long cos = turn >> Integer.SIZE;
    long sin = (int) turn;
    return (FixedPoint.roundShift(re * cos - im * sin, Sine.BITS) << Integer.SIZE)
        + FixedPoint.roundShift(re * sin + im * cos, Sine.BITS);
  }
}
