package org.lincompex.dsp;

import java.util.Arrays;
import org.jetbrains.annotations.ApiStatus;

/** A linear-phase filter. To decimate, push every sample and take only the outputs wanted. */
@ApiStatus.Internal
public final class SymmetricFir {
  private static final int PAIRS_PER_PASS = 4;

  private final int[] taps;

  /**
   * The block form's tap for each pair of samples, with zeros to make up whole passes. The middle
   * sample of an odd length is paired with itself, so all the others are doubled.
   */
  private final long[] pairTaps;

  private final History history;
  private final long[] sums = new long[History.LONGEST_BLOCK];

  /** The taps must read the same backwards. */
  public SymmetricFir(double[] taps) {
    this(taps, 1);
  }

  SymmetricFir(double[] taps, int gain) {
    this.taps = FirDesign.quantise(taps, gain);
    history = new History(taps.length);
    int pairs = (taps.length + 1) / 2;
    pairTaps = new long[pairs + Math.floorMod(-pairs, PAIRS_PER_PASS)];
    for (int i = 0; i < pairs; i++) {
      pairTaps[i] = (2 * i + 1 == taps.length ? 1L : 2L) * this.taps[i];
    }
  }

  public void push(int sample) {
    history.push(sample);
  }

  public int output() {
    return history.filterSymmetric(taps);
  }

  public int process(int sample) {
    push(sample);
    return output();
  }

  /**
   * The block form, for four taps or more, which gives the output for the last of every {@code
   * spacing} samples. Its loops run along the block, since one over so few taps costs more to set
   * up than to run.
   */
  void process(int[] block, int count, int spacing, int[] outputs) {
    history.push(block, 0, count);
    int wanted = count / spacing;
    Arrays.fill(sums, 0, wanted, 0);
    for (int pair = 0; pair < pairTaps.length; pair += PAIRS_PER_PASS) {
      addPass(pair, spacing, wanted);
    }
    for (int i = 0; i < wanted; i++) {
      outputs[i] = (int) FixedPoint.roundShift(sums[wanted - 1 - i], FirDesign.TAP_BITS + 1);
    }
  }

  /** The sample that was pushed this many before the newest. */
  int input(int age) {
    return history.get(age);
  }

  private void addPass(int pair, int spacing, int wanted) {
    long[] run = history.run();
    long[] into = sums;
    long a = pairTaps[pair];
    long b = pairTaps[pair + 1];
    long c = pairTaps[pair + 2];
    long d = pairTaps[pair + 3];
    int front = history.newest() + pair;
    int back = history.newest() + taps.length - PAIRS_PER_PASS - pair;
    for (int i = 0; i < wanted; i++, front += spacing, back += spacing) {
      into[i] +=
          a * (run[front] + run[back + 3])
              + b * (run[front + 1] + run[back + 2])
              + c * (run[front + 2] + run[back + 1])
              + d * (run[front + 3] + run[back]);
    }
  }
}
