package org.lincompex.air;

/**
 * The levels at the codec, each that of a sine: 0 dBFS peaks at full scale.
 *
 * @param lineInDbfs 0 dBm0 from the line
 * @param lineOutDbfs 0 dBm0 to the line
 * @param radioOutPepDbfs the transmitter's peak envelope power
 * @param radioInPepDbfs the far transmitter's peak envelope power, as it nominally arrives
 * @param channels how many channels share the transmitter, 1 to 4
 */
public record Levels(
    double lineInDbfs,
    double lineOutDbfs,
    double radioOutPepDbfs,
    double radioInPepDbfs,
    int channels) {
  /** Below this, the quietest speech would be lost in the rounding of a 24-bit sample. */
  public static final double LOWEST_DBFS = -30;

  /** Leaves room for the +6 dBm0 that the control tone can carry. */
  public static final double HIGHEST_LINE_DBFS = -6;

  public static final double HIGHEST_PEP_DBFS = 0;
  public static final int CONTROL_BELOW_TEST_TONE_DB = 5;

  /** CCIR 455-1, table I. */
  private static final int[] TEST_TONE_BELOW_PEP_DB = {7, 10, 12, 13};

  public static final Levels DEFAULT = new Levels(-12, -12, -8, -8, 1);

  public Levels {
    require("line in", lineInDbfs, HIGHEST_LINE_DBFS);
    require("line out", lineOutDbfs, HIGHEST_LINE_DBFS);
    require("radio out", radioOutPepDbfs, HIGHEST_PEP_DBFS);
    require("radio in", radioInPepDbfs, HIGHEST_PEP_DBFS);
    if (channels < 1 || channels > TEST_TONE_BELOW_PEP_DB.length) {
      throw new IllegalArgumentException("a transmitter carries 1 to 4 channels, not " + channels);
    }
  }

  public int testToneBelowPepDb() {
    return TEST_TONE_BELOW_PEP_DB[channels - 1];
  }

  public double radioOutTestToneDbfs() {
    return radioOutPepDbfs - testToneBelowPepDb();
  }

  public double radioInTestToneDbfs() {
    return radioInPepDbfs - testToneBelowPepDb();
  }

  private static void require(String what, double dbfs, double highestDbfs) {
    if (!(dbfs >= LOWEST_DBFS && dbfs <= highestDbfs)) {
      throw new IllegalArgumentException(
          "the "
              + what
              + " level must be "
              + LOWEST_DBFS
              + " to "
              + highestDbfs
              + " dBFS, not "
              + dbfs);
    }
  }
}
