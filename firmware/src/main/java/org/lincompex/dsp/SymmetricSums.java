package org.lincompex.dsp;

import java.util.Arrays;

/** The inner loops of a {@link ScaledFir}, which sum the products of its samples and its taps. */
final class SymmetricSums {
  /** Zeros at both ends bring every filter to this length, so that the sums can be written out. */
  static final int SPAN = 71;

  /** More would take Java longer to compile, and fewer would mean more copying. */
  private static final int PAIRS_PER_GROUP = 6;

  private final int[] taps;

  /** The same, as wide as the packed samples that they multiply. */
  private final long[] wideTaps;

  private final int[] front = new int[2 * (History.LONGEST_BLOCK + PAIRS_PER_GROUP)];
  private final int[] back = new int[front.length];

  /** There is a tap for each pair of samples, from the ends of the span inwards. */
  SymmetricSums(int[] taps) {
    this.taps = taps.clone();
    wideTaps = new long[taps.length];
    for (int i = 0; i < taps.length; i++) {
      wideTaps[i] = taps[i];
    }
  }

  /** The sums for a run of outputs. Both arrays hold real and imaginary parts in turn. */
  void sumRun(int[] parts, int[] sums, int outputs) {
    Arrays.fill(sums, 0, 2 * outputs, 0);
    int length = 2 * (outputs + PAIRS_PER_GROUP - 1);
    for (int tap = 0; tap < taps.length; tap += PAIRS_PER_GROUP) {
      // Java makes vector code only of a loop whose offsets are constants, so the samples move.
      System.arraycopy(parts, 2 * tap, front, 0, length);
      System.arraycopy(parts, 2 * (SPAN - PAIRS_PER_GROUP - tap), back, 0, length);
      addGroup(tap, sums, 2 * outputs);
    }
  }

  /** With the hints in jvm.options, each of these lines becomes a loop of vector code. */
  private void addGroup(int tap, int[] sums, int count) {
    addPass(tap, 0, sums, count);
    addPass(tap, 2, sums, count);
    addPass(tap, 4, sums, count);
  }

  /** With more than two pairs, Java would find the loop too long to make vector code. */
  private void addPass(int groupTap, int pair, int[] sums, int count) {
    int outer = taps[groupTap + pair];
    int inner = taps[groupTap + pair + 1];
    int frontOffset = 2 * pair;
    int backOffset = 2 * (PAIRS_PER_GROUP - 2 - pair);
    for (int i = 0; i < count; i++) {
      sums[i] +=
          outer * (front[i + frontOffset] + back[i + backOffset + 2])
              + inner * (front[i + frontOffset + 2] + back[i + backOffset]);
    }
  }

  /**
   * The sum for one output, on {@link PackedComplex} values. It is written out, since Java spends
   * as much on a loop's indexes as on its products.
   */
  long sum(long[] run, int at) {
    long[] taps = wideTaps;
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
}
