package org.lincompex.air;

/**
 * The calibration format of clause 5.2.3: the control tone at its centre frequency, on for 20 ms,
 * keyed by 32 chips of 8 ms, and on for 20 ms more.
 *
 * @param pattern the chips, highest bit first; 1 is on
 */
public record CalibrationFormat(int pattern) {
  public static final CalibrationFormat DEFAULT = new CalibrationFormat(0x3BD24F56);

  public static final int LEAD_MS = 20;
  public static final int CHIP_MS = 8;
  public static final int CHIPS = Integer.SIZE;
  public static final int LENGTH_MS = 2 * LEAD_MS + CHIPS * CHIP_MS;

  private static final int FEWEST_OF_A_KIND = 10;
  private static final int FEWEST_EDGES = 10;

  /** Refuses a pattern so plain that a fade could pass for it. */
  public CalibrationFormat {
    int on = Integer.bitCount(pattern);
    int edges = Integer.bitCount((pattern ^ (pattern >>> 1)) & Integer.MAX_VALUE);
    if (on < FEWEST_OF_A_KIND || CHIPS - on < FEWEST_OF_A_KIND || edges < FEWEST_EDGES) {
      throw new IllegalArgumentException(
          "a calibration pattern needs at least 10 ones, 10 zeros and 10 changes between them");
    }
  }

  /** Whether the tone is on, this long after the format began. */
  public boolean isOn(int ms) {
    int chip = Math.floorDiv(ms - LEAD_MS, CHIP_MS);
    return chip < 0 || chip >= CHIPS || (pattern << chip) < 0;
  }
}
