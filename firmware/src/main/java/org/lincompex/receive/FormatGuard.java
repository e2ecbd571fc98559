package org.lincompex.receive;

import org.lincompex.air.CalibrationFormat;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.SlidingMean;

/**
 * Keeps a calibration format off the line. The detector can only be sure at a format's end, so this
 * suspects one from its first gap: for as long as the tone has been keyed like the pattern's
 * beginning, with no voice beside it.
 */
final class FormatGuard {
  private static final int CHIP_STEPS = CalibrationFormat.CHIP_MS / ControlFilter.STEP_MS;
  private static final int LEAD_CHIPS = 2;
  private static final int CHIPS = LEAD_CHIPS + CalibrationFormat.CHIPS + 2;

  /** This many chips after the first gap, the keying alone is evidence enough. */
  private static final int CONVINCING_CHIPS = 8;

  /** Bit n is set if chip n is on. */
  private final long onChips;

  private final long fromFirstGap;
  private final long convincing;

  /** For each timing within a chip, bit n says that the last n + 1 chips were the first n + 1. */
  private final long[] matches = new long[CHIP_STEPS];

  private final SlidingMean tonePower = new SlidingMean(2);
  private long onPower;
  private int timing;

  FormatGuard(CalibrationFormat format) {
    long bits = 0;
    for (int chip = 0; chip < CHIPS; chip++) {
      int ms = CalibrationFormat.LEAD_MS + (chip - LEAD_CHIPS) * CalibrationFormat.CHIP_MS;
      bits |= format.isOn(ms) ? 1L << chip : 0;
    }
    onChips = bits;
    fromFirstGap = -Long.lowestOneBit(~bits);
    convincing = fromFirstGap << CONVINCING_CHIPS;
  }

  /**
   * Takes a sample of the search band; true while a format may be under way.
   *
   * @param voicePower the power in the voice channel that noise does not account for
   */
  boolean process(Complex sample, long voicePower) {
    long power = tonePower.process(sample.power());
    onPower = Math.max(power, onPower - (onPower >> 5));
    long agreeing = power > onPower / 5 ? onChips : ~onChips & ((1L << CHIPS) - 1);
    timing = (timing + 1) % CHIP_STEPS;
    matches[timing] = (matches[timing] << 1 | 1) & agreeing;
    long any = 0;
    for (long match : matches) {
      any |= match;
    }
    return (any & (voicePower < onPower / 4 ? fromFirstGap : convincing)) != 0;
  }
}
