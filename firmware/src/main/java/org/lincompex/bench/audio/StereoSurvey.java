package org.lincompex.bench.audio;

/** Finds the channel to use when the user names none, from the peaks heard so far. */
final class StereoSurvey {
  /**
   * A channel 40 dB below the other holds only hiss or crosstalk, and so does such a difference.
   */
  private static final double NEGLIGIBLE_RATIO = 0.01;

  /** Dithered copies of companded audio differ by a step, which is up to 1/16 of the value. */
  private static final double COMPANDED_STEP_RATIO = 1 / 15.0;

  /** Above -40 dBFS, a channel cannot turn out to be silent beside what the other brings later. */
  private static final double SURELY_SOUND = NEGLIGIBLE_RATIO;

  private final double dither;
  private final double sameRatio;
  private double leftPeak;
  private double rightPeak;
  private double differencePeak;

  StereoSurvey(Encoding encoding) {
    dither = 2 * encoding.step();
    sameRatio = encoding.isCompanded() ? COMPANDED_STEP_RATIO : NEGLIGIBLE_RATIO;
  }

  void add(double[] left, double[] right, int count) {
    for (int i = 0; i < count; i++) {
      leftPeak = Math.max(leftPeak, Math.abs(left[i]));
      rightPeak = Math.max(rightPeak, Math.abs(right[i]));
      differencePeak = Math.max(differencePeak, Math.abs(left[i] - right[i]));
    }
  }

  /**
   * The channel that carries the sound.
   *
   * @param complete whether the whole recording has been added
   * @throws FormatException once it is sure that both do, and that they differ
   */
  StereoChannel choice(boolean complete) throws FormatException {
    double louder = Math.max(leftPeak, rightPeak);
    double quieter = Math.min(leftPeak, rightPeak);
    if (quieter > 0 && differencePeak <= Math.max(dither, louder * sameRatio)) {
      return StereoChannel.LEFT;
    }
    boolean bothSound = quieter > Math.max(dither, louder * NEGLIGIBLE_RATIO);
    if (bothSound && (complete || quieter > SURELY_SOUND)) {
      throw new FormatException(
          "is stereo with different sound in each channel: choose with --channel left or"
              + " --channel right");
    }
    return rightPeak > leftPeak ? StereoChannel.RIGHT : StereoChannel.LEFT;
  }
}
