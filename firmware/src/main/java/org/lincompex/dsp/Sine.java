package org.lincompex.dsp;

/** Trigonometry on phases for which 2^32 is one turn, so that they wrap as angles do. */
public final class Sine {
  /** Results have this many fractional bits. */
  public static final int BITS = 30;

  public static final int QUARTER_TURN = 1 << 30;

  /** With interpolation, 1024 steps keep the error 106 dB down. */
  private static final int TABLE_BITS = 10;

  private static final int BETWEEN_BITS = Integer.SIZE - TABLE_BITS;
  private static final int ANGLE_STEPS = 22;
  private static final int[] TABLE = new int[(1 << TABLE_BITS) + 1];
  private static final int[] ARC_TANGENTS = new int[ANGLE_STEPS];

  static {
    for (int i = 0; i < TABLE.length; i++) {
      TABLE[i] =
          (int) Math.round(StrictMath.sin(2 * Math.PI * i / (1 << TABLE_BITS)) * (1 << BITS));
    }
    for (int i = 0; i < ANGLE_STEPS; i++) {
      ARC_TANGENTS[i] = (int) Math.round(StrictMath.atan(1.0 / (1 << i)) / Math.PI * (1L << 31));
    }
  }

  private Sine() {}

  public static int sin(int phase) {
    int index = phase >>> BETWEEN_BITS;
    int below = TABLE[index];
    long rise = (long) TABLE[index + 1] - below;
    return below + (int) ((rise * (phase & ((1 << BETWEEN_BITS) - 1))) >> BETWEEN_BITS);
  }

  public static int cos(int phase) {
    return sin(phase + QUARTER_TURN);
  }

  /** The phase of a complex number, by CORDIC. */
  public static int angle(long re, long im) {
    if ((re | im) == 0) {
      return 0;
    }
    // Three spare bits leave room for the rotations' growth.
    int shift = Long.numberOfLeadingZeros(Math.abs(re) | Math.abs(im)) - 3;
    long x = shift >= 0 ? re << shift : re >> -shift;
    long y = shift >= 0 ? im << shift : im >> -shift;
    int phase = 0;
    if (x < 0) {
      x = -x;
      y = -y;
      phase = Integer.MIN_VALUE;
    }
    for (int i = 0; i < ANGLE_STEPS; i++) {
      long sign = (y >> (Long.SIZE - 1)) | 1;
      long nextX = x + sign * (y >> i);
      y -= sign * (x >> i);
      x = nextX;
      phase += (int) sign * ARC_TANGENTS[i];
    }
    return phase;
  }

  /** The phase that this frequency gains in one sample. */
  public static int step(int millihertz, int rateHz) {
    return (int) (((long) millihertz << Integer.SIZE) / (1000L * rateHz));
  }

  /** The frequency that gains this phase in one sample. */
  public static int millihertz(int step, int rateHz) {
    return (int) FixedPoint.roundShift(1000L * rateHz * step, Integer.SIZE);
  }
}
