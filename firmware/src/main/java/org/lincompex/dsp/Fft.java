package org.lincompex.dsp;

import org.jetbrains.annotations.ApiStatus;

/** A complex transform in place, with no scaling: the caller leaves room for the sums. */
@ApiStatus.Internal
public final class Fft {
  private final int[] cos;
  private final int[] sin;
  private final int[] reversed;

  public Fft(int size) {
    if (size < 2 || Integer.bitCount(size) != 1) {
      throw new IllegalArgumentException("not a power of two: " + size);
    }
    int unusedBits = Integer.numberOfLeadingZeros(size) + 1;
    cos = new int[size / 2];
    sin = new int[size / 2];
    reversed = new int[size];
    for (int i = 0; i < size / 2; i++) {
      cos[i] = Sine.cos(-i << unusedBits);
      sin[i] = Sine.sin(-i << unusedBits);
    }
    for (int i = 0; i < size; i++) {
      reversed[i] = Integer.reverse(i) >>> unusedBits;
    }
  }

  public void forward(int[] re, int[] im) {
    int size = reversed.length;
    for (int i = 0; i < size; i++) {
      if (i < reversed[i]) {
        swap(re, i, reversed[i]);
        swap(im, i, reversed[i]);
      }
    }
    int half = 1;
    if (Integer.numberOfTrailingZeros(size) % 2 == 1) {
      joinNeighbours(re, size);
      joinNeighbours(im, size);
      half = 2;
    }
    for (; half < size; half *= 4) {
      twoStages(re, im, half);
    }
  }

  /** The inverse, times the size. */
  public void inverse(int[] re, int[] im) {
    // Exchanging the two parts reverses the direction of the transform.
    forward(/* re= */ im, /* im= */ re);
  }

  /** The first stage, whose butterflies turn by nothing. */
  private static void joinNeighbours(int[] values, int size) {
    for (int top = 0; top < size; top += 2) {
      int bottom = values[top + 1];
      values[top + 1] = values[top] - bottom;
      values[top] += bottom;
    }
  }

  /** Four values at a time go through two stages of butterflies, which halves the loads. */
  private void twoStages(int[] re, int[] im, int half) {
    int quarter = reversed.length / 4;
    int stride = quarter / half;
    for (int i = 0; i < quarter; i++) {
      int k = i & (half - 1);
      int a = 4 * (i - k) + k;
      int b = a + half;
      int c = b + half;
      int d = c + half;
      int turn = k * stride;
      int firstRe = turnedRe(re[b], im[b], 2 * turn);
      int firstIm = turnedIm(re[b], im[b], 2 * turn);
      int secondRe = turnedRe(re[d], im[d], 2 * turn);
      int secondIm = turnedIm(re[d], im[d], 2 * turn);
      int sumRe = turnedRe(re[c] + secondRe, im[c] + secondIm, turn);
      int sumIm = turnedIm(re[c] + secondRe, im[c] + secondIm, turn);
      // A quarter turn more only exchanges the two parts.
      int differenceRe = turnedIm(re[c] - secondRe, im[c] - secondIm, turn);
      int differenceIm = -turnedRe(re[c] - secondRe, im[c] - secondIm, turn);
      int topRe = re[a];
      int topIm = im[a];
      re[a] = topRe + firstRe + sumRe;
      im[a] = topIm + firstIm + sumIm;
      re[b] = topRe - firstRe + differenceRe;
      im[b] = topIm - firstIm + differenceIm;
      re[c] = topRe + firstRe - sumRe;
      im[c] = topIm + firstIm - sumIm;
      re[d] = topRe - firstRe - differenceRe;
      im[d] = topIm - firstIm - differenceIm;
    }
  }

  private int turnedRe(long re, long im, int turn) {
    return (int) FixedPoint.roundShift(re * cos[turn] - im * sin[turn], Sine.BITS);
  }

  private int turnedIm(long re, long im, int turn) {
    return (int) FixedPoint.roundShift(re * sin[turn] + im * cos[turn], Sine.BITS);
  }

  private static void swap(int[] values, int i, int j) {
    int first = values[i];
    values[i] = values[j];
    values[j] = first;
  }
}
