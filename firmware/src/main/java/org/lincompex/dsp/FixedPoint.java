package org.lincompex.dsp;

/** The sample format, and the one home of rounding and saturation. */
public final class FixedPoint {
  /** Samples have 24 bits, which leaves an {@code int} 48 dB of headroom between blocks. */
  public static final int SAMPLE_BITS = 23;

  public static final int FULL_SCALE = 1 << SAMPLE_BITS;

  private FixedPoint() {}

  /** Divides by 2 to the power of {@code bits}, to the nearest integer. */
  public static long roundShift(long value, int bits) {
    return (value + (1L << (bits - 1))) >> bits;
  }

  /** Limits to what the codec can carry. */
  public static int saturate(long value) {
    // One test serves both limits, and nearly every sample passes it.
    if ((value + FULL_SCALE) >>> (SAMPLE_BITS + 1) == 0) {
      return (int) value;
    }
    return value < 0 ? -FULL_SCALE : FULL_SCALE - 1;
  }

  public static int clamp(int value, int lowest, int highest) {
    return Math.max(lowest, Math.min(highest, value));
  }

  /** One step of a first-order low-pass filter whose time constant is 2^bits steps. */
  public static long approach(long mean, long value, int bits) {
    return mean + roundShift(value - mean, bits);
  }

  /** The peak of a sine at this level. For set-up only: it uses floating point. */
  public static int amplitudeOf(double dbfs) {
    return (int) Math.round(FULL_SCALE * StrictMath.pow(10, dbfs / 20));
  }
}
