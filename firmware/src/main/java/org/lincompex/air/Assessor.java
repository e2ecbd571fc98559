package org.lincompex.air;

import static org.lincompex.dsp.Rates.VOICE_SAMPLES_PER_MS;

import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.HannSmoother;
import org.lincompex.dsp.SlidingMaximum;
import org.lincompex.dsp.SlidingMean;

/**
 * The amplitude assessor: quick to rise, held over a pitch period, slow to fall. The sender takes
 * its gain from it, and the receiver repeats it to see what the path has done.
 */
public final class Assessor {
  private static final int FALL_PER_SAMPLE = ControlLaw.FALL_PER_MS / VOICE_SAMPLES_PER_MS;

  private final SlidingMean meanPower = new SlidingMean(2 * VOICE_SAMPLES_PER_MS);
  private final SlidingMaximum hold = new SlidingMaximum(9 * VOICE_SAMPLES_PER_MS + 1);
  private final HannSmoother smoothing = new HannSmoother(8 * VOICE_SAMPLES_PER_MS + 1);
  private final int zeroDbm0Power;
  private final int floor;
  private final int ceiling;
  private int held;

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
  }

  /** Takes the power of a 4 kHz complex sample, and returns the level in dBm0. */
  public int process(long power) {
    int highest = hold.process(Decibels.ofPower(meanPower.process(power))) - zeroDbm0Power;
    held = Math.max(floor, Math.max(highest, held - FALL_PER_SAMPLE));
    // Smoothing the height above the floor lets the filter start from silence.
    return floor + smoothing.process(Math.min(held, ceiling) - floor);
  }
}
