package org.lincompex.receive.noise;

import java.util.Arrays;

/**
 * Rows of 16-bit values, which it adds up, each times its own factor. Its loops run along the rows,
 * which Java can do several values at a time.
 *
 * <p>Two rows share one array, which halves the memory. They also share one product, by Winograd's
 * method: (a + y)(b + x) is ax + by, with ab and xy to be taken off. All the ab are added up when
 * the rows are set, and xy is the same for every column. Sums may wrap on the way, and are exact if
 * the result fits an {@code int}.
 */
final class Matrix {
  private static final int HALF_BITS = 16;

  /** Keeps the lower value of a pair from borrowing from the upper. */
  private static final int LOWER_OFFSET = 1 << (HALF_BITS - 1);

  private final int rowCount;
  private final int[][] pairs;

  /** What each column's sum starts from: its products ab, negated. */
  private final int[] starts;

  Matrix(int rows, int columns) {
    rowCount = rows;
    pairs = new int[(rows + 1) / 2][columns];
    starts = new int[columns];
  }

  /** An odd last row is paired with itself, and its twin's factor is zero. */
  void set(int[][] rows) {
    Arrays.fill(starts, 0);
    for (int pair = 0; pair < pairs.length; pair++) {
      pack(rows[2 * pair], rows[Math.min(2 * pair + 1, rowCount - 1)], pairs[pair]);
      subtractOwnProducts(starts, pairs[pair]);
    }
  }

  int get(int row, int column) {
    int pair = pairs[row / 2][column];
    return row % 2 == 0 ? (char) pair - LOWER_OFFSET : pair >> HALF_BITS;
  }

  /**
   * Gives each column's sum of values times factors, plus a number that is the same for all
   * columns, and returns that number.
   */
  int multiply(int[] factors, int[] sums) {
    System.arraycopy(starts, 0, sums, 0, starts.length);
    int excess = 0;
    for (int pair = 0; pair < pairs.length; pair++) {
      int lower = factors[2 * pair];
      // The packed pair stands in for its lower value, so the upper one's share in it is undone.
      int upper = (2 * pair + 1 < rowCount ? factors[2 * pair + 1] : 0) - (lower << HALF_BITS);
      add(sums, pairs[pair], upper, lower);
      excess += (upper + LOWER_OFFSET) * lower;
    }
    return excess;
  }

  private static void pack(int[] lower, int[] upper, int[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = (upper[i] << HALF_BITS) + lower[i] + LOWER_OFFSET;
    }
  }

  private static void subtractOwnProducts(int[] sums, int[] pair) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] -= pair[i] * (pair[i] >> HALF_BITS);
    }
  }

  private static void add(int[] sums, int[] pair, int upperFactor, int lowerFactor) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += (pair[i] + upperFactor) * ((pair[i] >> HALF_BITS) + lowerFactor);
    }
  }
}
