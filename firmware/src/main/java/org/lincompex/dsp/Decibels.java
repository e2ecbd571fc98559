package org.lincompex.dsp;

/** The fixed-point logarithm in which levels and gains live: {@link #ONE} is 1 dB. */
public final class Decibels {
  public static final int BITS = 16;
  public static final int ONE = 1 << BITS;

  /** A gain of one is 2 to the power of this. */
  public static final int GAIN_BITS = 24;

  /** Any more, and a sample one bit past full scale times the gain would not fit a long. */
  private static final int HIGHEST_GAIN = 84 * ONE;

  private static final int LOWEST_GAIN = -150 * ONE;
  private static final int TABLE_BITS = 8;
  private static final int BETWEEN_BITS = 16;
  private static final int BETWEEN_MASK = (1 << BETWEEN_BITS) - 1;
  private static final int OCTAVE_BITS = TABLE_BITS + BETWEEN_BITS;
  private static final int MANTISSA_BITS = 29;
  private static final int POWER_OCTAVE = of(10 * StrictMath.log10(2));
  private static final long OCTAVES_PER_DB = Math.round((1L << 32) / (20 * StrictMath.log10(2)));
  private static final int[] LOGARITHMS = new int[(1 << TABLE_BITS) + 1];
  private static final int[] POWERS_OF_TWO = new int[(1 << TABLE_BITS) + 1];

  /** Gains are tabled at each sixteenth of a decibel, with spare bits for the faintest. */
  private static final int GAIN_STEP_BITS = BITS - 4;

  private static final int SPARE_BITS = 8;
  private static final int RISE_BITS = 24;
  private static final double GAIN_STEP = StrictMath.pow(10, toDouble(1 << GAIN_STEP_BITS) / 20);
  private static final long GAIN_RISE = Math.round((GAIN_STEP - 1) * (1 << RISE_BITS));
  private static final long[] GAINS =
      new long[((HIGHEST_GAIN - LOWEST_GAIN) >> GAIN_STEP_BITS) + 1];

  static {
    double gain = StrictMath.pow(10, toDouble(LOWEST_GAIN) / 20) * (1L << (GAIN_BITS + SPARE_BITS));
    for (int i = 0; i < GAINS.length; i++) {
      GAINS[i] = (long) (gain + 0.5);
      gain *= GAIN_STEP;
    }
    for (int i = 0; i < LOGARITHMS.length; i++) {
      double fraction = (double) i / (1 << TABLE_BITS);
      LOGARITHMS[i] = of(10 * StrictMath.log10(1 + fraction));
      POWERS_OF_TWO[i] = (int) Math.round(StrictMath.pow(2, fraction + MANTISSA_BITS));
    }
  }

  /** What {@link #ofPower} gives for the square of a full-scale sample. */
  public static final int FULL_SCALE_POWER = 2 * FixedPoint.SAMPLE_BITS * POWER_OCTAVE;

  private Decibels() {}

  /** Ten times the common logarithm; a power under one counts as one. */
  public static int ofPower(long power) {
    long positive = Math.max(1, power);
    int zeros = Long.numberOfLeadingZeros(positive);
    int fraction = (int) ((positive << zeros << 1) >>> (Long.SIZE - OCTAVE_BITS));
    return (Long.SIZE - 1 - zeros) * POWER_OCTAVE + interpolate(LOGARITHMS, fraction);
  }

  /** The level in dBFS of the sine that has this mean square. */
  public static int ofSinePower(long meanSquare) {
    return ofPower(meanSquare) + POWER_OCTAVE - FULL_SCALE_POWER;
  }

  /** The amplitude ratio, with {@link #GAIN_BITS} fractional bits; at most that of 84 dB. */
  public static long gain(int db) {
    int overLowest = FixedPoint.clamp(db, LOWEST_GAIN, HIGHEST_GAIN) - LOWEST_GAIN;
    long below = GAINS[overLowest >> GAIN_STEP_BITS];
    long share = ((overLowest & ((1 << GAIN_STEP_BITS) - 1)) * GAIN_RISE) >> GAIN_STEP_BITS;
    return (below + ((below * share) >> RISE_BITS) + (1 << (SPARE_BITS - 1))) >> SPARE_BITS;
  }

  /** The inverse of {@link #ofPower}, from 0 to 180 dB. */
  public static long power(int db) {
    long octaves =
        (2L * FixedPoint.clamp(db, 0, 180 * ONE) * OCTAVES_PER_DB) >> (32 + BITS - OCTAVE_BITS);
    long mantissa = interpolate(POWERS_OF_TWO, (int) octaves & ((1 << OCTAVE_BITS) - 1));
    int shift = (int) (octaves >> OCTAVE_BITS) - MANTISSA_BITS;
    return shift >= 0 ? mantissa << shift : FixedPoint.roundShift(mantissa, -shift);
  }

  /** The square root of a power. */
  static int root(long power) {
    return (int) gain(ofPower(power) - 2 * GAIN_BITS * POWER_OCTAVE);
  }

  /** A sample times a {@link #gain}, limited to full scale. */
  public static int amplify(int sample, long gain) {
    return FixedPoint.saturate(FixedPoint.roundShift(sample * gain, GAIN_BITS));
  }

  /** For set-up only. */
  public static int of(double db) {
    return (int) Math.round(db * ONE);
  }

  /** For set-up and reports only. */
  public static double toDouble(int db) {
    return (double) db / ONE;
  }

  private static int interpolate(int[] table, int fraction) {
    int below = table[fraction >> BETWEEN_BITS];
    long rise = (long) table[(fraction >> BETWEEN_BITS) + 1] - below;
    return below + (int) ((rise * (fraction & BETWEEN_MASK)) >> BETWEEN_BITS);
  }
}
