package org.lincompex.dsp;

import org.jetbrains.annotations.ApiStatus;

/**
 * Converts from the codec's 48 kHz to the loop's 8 kHz. A short filter leads to 16 kHz, where the
 * sharp one needs a third of the taps, and every other one of those is zero.
 */
@ApiStatus.Internal
public final class Decimator {
  static final int COARSE_FACTOR = 3;
  static final int COARSE_DELAY_FRAMES = 15;
  static final int SHARP_PAIRS = 15;

  public static final int DELAY_FRAMES =
      COARSE_DELAY_FRAMES + COARSE_FACTOR * (2 * SHARP_PAIRS - 1);

  static final double[] COARSE_TAPS =
      FirDesign.lowPass(2 * COARSE_DELAY_FRAMES + 1, Rates.LOOP_HZ, Rates.CODEC_HZ, 7.2);

  /** Flat to 3400 Hz, and 68 dB down from 4600 Hz, which is what folds onto 3400. */
  static final double[] SHARP_TAPS = FirDesign.halfBand(SHARP_PAIRS, 6.8);

  private final SymmetricFir coarse = new SymmetricFir(COARSE_TAPS);
  private final SymmetricFir sharp = new SymmetricFir(SHARP_TAPS);
  private final History middle = new History(SHARP_PAIRS);
  private final int[] doubled = new int[History.LONGEST_BLOCK / COARSE_FACTOR];
  private int phase;

  /** Takes a frame; true on every sixth, when there is a new {@link #output}. */
  public boolean push(int frame) {
    coarse.push(frame);
    if (++phase == COARSE_FACTOR) {
      middle.push(coarse.output());
    } else if (phase == Rates.CODEC_FRAMES_PER_SAMPLE) {
      sharp.push(coarse.output());
      phase = 0;
    }
    return phase == 0;
  }

  public int output() {
    return joined(sharp.output(), 0);
  }

  /**
   * The block form, which gives the same bits. It fills the samples from six times as many frames,
   * {@link History#LONGEST_BLOCK} at most, and may follow only a whole number of samples.
   */
  public void process(int[] frames, int[] samples) {
    int count = samples.length;
    coarse.process(frames, Rates.CODEC_FRAMES_PER_SAMPLE * count, COARSE_FACTOR, doubled);
    for (int i = 0; i < count; i++) {
      samples[i] = doubled[2 * i];
    }
    middle.push(samples, 0, count);
    for (int i = 0; i < count; i++) {
      samples[i] = doubled[2 * i + 1];
    }
    sharp.process(samples, count, 1, samples);
    for (int i = 0; i < count; i++) {
      samples[i] = joined(samples[i], count - 1 - i);
    }
  }

  /** Adds the sharp filter's middle tap, which is a half, to what its other taps gave. */
  private int joined(int sides, int age) {
    return FixedPoint.saturate(sides + FixedPoint.roundShift(middle.get(age + SHARP_PAIRS - 1), 1));
  }
}
