package org.lincompex.transmit;

import org.lincompex.dsp.Complex;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.HannSmoother;
import org.lincompex.dsp.History;
import org.lincompex.dsp.PackedComplex;
import org.lincompex.dsp.SlidingMaximum;

/**
 * Holds the envelope of the 4 kHz complex voice under a ceiling, by turning down ahead of a peak.
 */
final class PeakLimiter {
  /** Room for the peaks that the second voice filter brings back. */
  private static final int MARGIN = Decibels.of(0.7);

  /** Clipping makes products that move the envelope again, by less than this. */
  private static final int CLIP_MARGIN = Decibels.of(0.4);

  private static final int WINDOW_SAMPLES = 9;
  static final int DELAY_SAMPLES = PeakFinder.AGE_SAMPLES + WINDOW_SAMPLES - 1;

  private final PeakFinder peaks = new PeakFinder(DELAY_SAMPLES);
  private final SlidingMaximum widen = new SlidingMaximum(WINDOW_SAMPLES);
  private final HannSmoother smooth = new HannSmoother(WINDOW_SAMPLES);
  private final long[] powers = new long[History.LONGEST_BLOCK];

  /** The places in a block where the limiter is active, and its decibels for each. */
  private final int[] activePlaces = new int[History.LONGEST_BLOCK];

  private final int[] activeDb = new int[History.LONGEST_BLOCK];

  private int ceiling;
  private long clipPower;
  private long thresholdPower;
  private int activeSamples;

  /** The ceiling is a power in {@link Decibels} units. */
  void setCeiling(int newCeiling) {
    if (newCeiling != ceiling) {
      ceiling = newCeiling;
      clipPower = Decibels.power(ceiling - CLIP_MARGIN);
      thresholdPower = Decibels.power(ceiling - MARGIN);
    }
  }

  /** Replaces the sample with a delayed one. */
  void process(Complex sample) {
    long power = peaks.process(sample);
    if (isActive(power)) {
      sample.amplify(Decibels.gain(-smooth.process(widen.process(excessDb(power)))));
    }
  }

  /** The block form, on packed samples. Short loops let the processor overlap their rounds. */
  void process(long[] block, int count) {
    peaks.process(block, count, powers);
    int active = 0;
    for (int i = 0; i < count; i++) {
      if (isActive(powers[i])) {
        activePlaces[active] = i;
        activeDb[active++] = excessDb(powers[i]);
      }
    }
    for (int i = 0; i < active; i++) {
      activeDb[i] = widen.process(activeDb[i]);
    }
    for (int i = 0; i < active; i++) {
      activeDb[i] = smooth.process(activeDb[i]);
    }
    for (int i = 0; i < active; i++) {
      int at = activePlaces[i];
      block[at] = PackedComplex.amplify(block[at], Decibels.gain(-activeDb[i]));
    }
  }

  /** Takes off what little a later filter has brought back over the ceiling. */
  void clip(Complex sample) {
    long power = sample.power();
    if (power > clipPower) {
      sample.amplify(clipGain(power));
    }
  }

  /** The block form, on packed samples. */
  void clip(long[] block, int count) {
    for (int i = 0; i < count; i++) {
      long power = PackedComplex.power(block[i]);
      if (power > clipPower) {
        block[i] = PackedComplex.amplify(block[i], clipGain(power));
      }
    }
  }

  /**
   * Takes each envelope power in turn. Once both windows have emptied they would pass only zeros.
   */
  private boolean isActive(long power) {
    if (power > thresholdPower) {
      activeSamples = 2 * WINDOW_SAMPLES + 1;
    }
    if (activeSamples == 0) {
      return false;
    }
    activeSamples--;
    return true;
  }

  private int excessDb(long power) {
    return Math.max(0, Decibels.ofPower(power) - ceiling + MARGIN);
  }

  private long clipGain(long power) {
    return Decibels.gain(ceiling - CLIP_MARGIN - Decibels.ofPower(power));
  }
}
