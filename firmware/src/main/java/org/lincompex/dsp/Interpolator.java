package org.lincompex.dsp;

import static org.lincompex.dsp.Decimator.COARSE_FACTOR;

import java.util.Arrays;
import org.jetbrains.annotations.ApiStatus;

/** Converts from the loop's 8 kHz to the codec's 48 kHz, by the {@link Decimator}'s two steps. */
@ApiStatus.Internal
public final class Interpolator {
  public static final int DELAY_FRAMES = Decimator.DELAY_FRAMES;

  private static final int[][] PHASES = FirDesign.polyphase(Decimator.COARSE_TAPS, COARSE_FACTOR);
  private static final int SHARP_AGE = Decimator.SHARP_PAIRS - 1;
  private static final int COARSE_AGE = Decimator.COARSE_DELAY_FRAMES / COARSE_FACTOR;
  private static final int LONGEST_DOUBLED = History.LONGEST_BLOCK / COARSE_FACTOR;

  private final SymmetricFir between = new SymmetricFir(Decimator.SHARP_TAPS, 2);
  private final History doubled = new History(PHASES[0].length);
  private final Complex twoFrames = new Complex();
  private final int[] frames = new int[Rates.CODEC_FRAMES_PER_SAMPLE];
  private final int[] doubledBlock = new int[LONGEST_DOUBLED];
  private final long[] secondSums = new long[LONGEST_DOUBLED];
  private final long[] thirdSums = new long[LONGEST_DOUBLED];

  /** Each filter's zeros fall on its input's samples, so one phase of each is a plain delay. */
  public void push(int sample) {
    triple(between.process(sample), 0);
    triple(between.input(SHARP_AGE), COARSE_FACTOR);
  }

  /** One of the six frames, numbered from 0, that the last sample stands for. */
  public int output(int phase) {
    return FixedPoint.saturate(frames[phase]);
  }

  /**
   * The block form, which gives the same bits. It makes six frames of each sample, and {@link
   * History#LONGEST_BLOCK} at most.
   */
  public void process(int[] samples, int[] blockFrames) {
    int count = samples.length;
    between.process(samples, count, 1, blockFrames);
    for (int i = 0; i < count; i++) {
      doubledBlock[2 * i] = blockFrames[i];
      doubledBlock[2 * i + 1] = between.input(count - 1 - i + SHARP_AGE);
    }
    doubled.push(doubledBlock, 0, 2 * count);
    Arrays.fill(secondSums, 0);
    Arrays.fill(thirdSums, 0);
    for (int tap = 0; tap < PHASES[1].length; tap++) {
      addTap(tap, 2 * count);
    }
    for (int age = 0; age < 2 * count; age++) {
      int first = COARSE_FACTOR * (2 * count - 1 - age);
      blockFrames[first] = FixedPoint.saturate(doubled.get(age + COARSE_AGE));
      blockFrames[first + 1] = rounded(secondSums[age]);
      blockFrames[first + 2] = rounded(thirdSums[age]);
    }
  }

  private void addTap(int tap, int count) {
    long[] run = doubled.run();
    long[] second = secondSums;
    long[] third = thirdSums;
    int newest = doubled.newest() + tap;
    long secondTap = PHASES[1][tap];
    long thirdTap = PHASES[2][tap];
    for (int age = 0; age < count; age++) {
      long sample = run[newest + age];
      second[age] += secondTap * sample;
      third[age] += thirdTap * sample;
    }
  }

  private void triple(int sample, int firstFrame) {
    doubled.push(sample);
    doubled.filter(PHASES[1], PHASES[2], twoFrames);
    frames[firstFrame] = doubled.get(COARSE_AGE);
    frames[firstFrame + 1] = twoFrames.re;
    frames[firstFrame + 2] = twoFrames.im;
  }

  private static int rounded(long sum) {
    return FixedPoint.saturate(FixedPoint.roundShift(sum, FirDesign.TAP_BITS));
  }
}
