package org.lincompex.receive.noise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The shared products give exactly what plain sums of products give. */
class MatrixTest {
  private static final int WEIGHT_LIMIT = 127;

  @Property(seed = "1", tries = 60)
  void forEitherKindOfValueInTheRows(
      @ForAll @IntRange(min = 1, max = 512) int rows,
      @ForAll @IntRange(min = 1, max = 40) int columns,
      @ForAll boolean rowsAreWeights,
      @ForAll long seed) {
    Random random = new Random(seed);
    int[][] values = new int[rows][];
    for (int row = 0; row < rows; row++) {
      values[row] = upTo(rowsAreWeights ? WEIGHT_LIMIT : Activation.LIMIT, columns, random);
    }
    int[] factors = upTo(rowsAreWeights ? Activation.LIMIT : WEIGHT_LIMIT, rows, random);
    Matrix matrix = new Matrix(rows, columns);
    matrix.set(values);
    int[] sums = new int[columns];

    int excess = matrix.multiply(factors, sums);

    for (int column = 0; column < columns; column++) {
      long wanted = 0;
      for (int row = 0; row < rows; row++) {
        wanted += (long) values[row][column] * factors[row];
      }
      assertThat((long) (sums[column] - excess)).isEqualTo(wanted);
      assertThat(matrix.get(column % rows, column)).isEqualTo(values[column % rows][column]);
    }
  }

  /** Half of the values are at one limit or the other. */
  private static int[] upTo(int limit, int count, Random random) {
    return random
        .ints(count, -2 * limit, 2 * limit)
        .map(value -> Math.max(-limit, Math.min(limit, value)))
        .toArray();
  }
}
