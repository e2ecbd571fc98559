package org.lincompex.air;

import static org.lincompex.dsp.PackedComplex.power;
import static org.lincompex.dsp.Rates.VOICE_SAMPLES_PER_MS;

import org.jetbrains.annotations.ApiStatus;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.HannSmoother;
import org.lincompex.dsp.PackedComplex;
import org.lincompex.dsp.SlidingMaximum;

/**
 * The amplitude assessor: quick to rise, held over a pitch period, slow to fall. The sender takes
 * its gain from it, and the receiver repeats it to see what the path has done. It steps once a
 * millisecond, which serves a level that is smoothed over eight.
 */
@ApiStatus.Internal
public final class Assessor {
  /** By how much {@link #process} lags behind {@link #step}, from the middle of a millisecond. */
  public static final double GLIDE_MS = 1.6;

  private static final int HOLD_MS = 9;
  private static final int SMOOTHING_MS = 7;
  private static final int SAMPLE_BITS = Integer.numberOfTrailingZeros(VOICE_SAMPLES_PER_MS);

  /** Keeps the attack over 5 ms, wherever in a millisecond the sound begins. */
  private static final int WAIT_SAMPLES = 2;

  private final SlidingMaximum hold = new SlidingMaximum(HOLD_MS + 1);
  private final HannSmoother smoothing = new HannSmoother(SMOOTHING_MS);
  private final int zeroDbm0Power;
  private final int floor;
  private final int ceiling;
  private long lastPower;
  private int held;
  private long powerSum;
  private int samplesLeft = VOICE_SAMPLES_PER_MS;
  private int levelDbm0;
  private int target;
  private int slope;

  /**
   * An assessor whose levels stay between two limits.
   *
   * @param zeroDbm0Power the power of 0 dBm0, as {@link Decibels#ofPower} gives it
   */
  public Assessor(int zeroDbm0Power, int floorDbm0, int ceilingDbm0) {
    this.zeroDbm0Power = zeroDbm0Power;
    floor = floorDbm0 * Decibels.ONE;
    ceiling = ceilingDbm0 * Decibels.ONE;
    held = floor;
    target = floor;
    levelDbm0 = floor;
  }

  /** Takes the power of a 4 kHz complex sample, and returns the level in dBm0. */
  public int process(long power) {
    powerSum += power;
    if (--samplesLeft == 0) {
      samplesLeft = VOICE_SAMPLES_PER_MS;
      target = step(powerSum >> SAMPLE_BITS);
      powerSum = 0;
    } else if (samplesLeft == VOICE_SAMPLES_PER_MS - WAIT_SAMPLES) {
      startGlide();
    }
    levelDbm0 += slope;
    return levelDbm0;
  }

  /**
   * The block form, on {@link PackedComplex} values. It takes whole milliseconds where it can, with
   * their four samples written out.
   */
  public void process(long[] block, int count, int[] levelsDbm0) {
    int at = 0;
    for (; at < count && samplesLeft < VOICE_SAMPLES_PER_MS; at++) {
      levelsDbm0[at] = process(power(block[at]));
    }
    for (; at < count - 3; at += VOICE_SAMPLES_PER_MS) {
      levelDbm0 += slope;
      levelsDbm0[at] = levelDbm0;
      startGlide();
      levelsDbm0[at + 1] = levelDbm0 + slope;
      levelsDbm0[at + 2] = levelDbm0 + 2 * slope;
      levelsDbm0[at + 3] = levelDbm0 + 3 * slope;
      levelDbm0 += 3 * slope;
      long sum =
          power(block[at]) + power(block[at + 1]) + power(block[at + 2]) + power(block[at + 3]);
      target = step(sum >> SAMPLE_BITS);
    }
    for (; at < count; at++) {
      levelsDbm0[at] = process(power(block[at]));
    }
  }

  /**
   * Takes the mean power of a whole millisecond, and returns the level towards which {@link
   * #process} would move. Call one of the two, not both.
   */
  public int step(long meanPower) {
    int highest = hold.process(Decibels.ofPower((lastPower + meanPower) >> 1)) - zeroDbm0Power;
    lastPower = meanPower;
    held = Math.max(floor, Math.max(highest, held - ControlLaw.FALL_PER_MS));
    // Smoothing the height above the floor lets the filter start from silence.
    return floor + smoothing.process(Math.min(held, ceiling) - floor);
  }

  private void startGlide() {
    slope = (target - levelDbm0) / VOICE_SAMPLES_PER_MS;
    levelDbm0 = target - VOICE_SAMPLES_PER_MS * slope;
  }
}
