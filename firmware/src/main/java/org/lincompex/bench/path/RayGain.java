package org.lincompex.bench.path;

import java.util.SplittableRandom;
import org.lincompex.dsp.Rates;

/**
 * The complex gain of one ray, after Watterson: Rayleigh fading of unit mean power with a Gaussian
 * spectrum. It is filtered noise, drawn at a rate in proportion to the spread and interpolated, so
 * one filter serves every spread and a change of spread makes no jump.
 */
final class RayGain {
  private static final int POINTS_PER_SPREAD_CYCLE = 32;
  private static final double[] TAPS = gaussianTaps();

  private final SplittableRandom random;
  private final double[] whiteRe = new double[TAPS.length];
  private final double[] whiteIm = new double[TAPS.length];
  private double fromRe;
  private double fromIm;
  private double toRe;
  private double toIm;
  private double fraction;

  RayGain(SplittableRandom random) {
    this.random = random;
    for (int i = 0; i <= TAPS.length; i++) {
      drawPoint();
    }
  }

  /** Moves on by one sample at 8 kHz. */
  void advance(double spreadHz) {
    fraction += spreadHz * (POINTS_PER_SPREAD_CYCLE / (double) Rates.LOOP_HZ);
    if (fraction >= 1) {
      fraction -= 1;
      drawPoint();
    }
  }

  double re() {
    return fromRe + (toRe - fromRe) * fraction;
  }

  double im() {
    return fromIm + (toIm - fromIm) * fraction;
  }

  private void drawPoint() {
    fromRe = toRe;
    fromIm = toIm;
    toRe = filterNoise(whiteRe);
    toIm = filterNoise(whiteIm);
  }

  private double filterNoise(double[] white) {
    System.arraycopy(white, 0, white, 1, white.length - 1);
    white[0] = random.nextGaussian();
    double sum = 0;
    for (int i = 0; i < TAPS.length; i++) {
      sum += TAPS[i] * white[i];
    }
    return sum;
  }

  /** exp(-(pi s t)^2) gives a power spectrum whose standard deviation is s / 2. */
  private static double[] gaussianTaps() {
    double[] taps = new double[2 * POINTS_PER_SPREAD_CYCLE + 1];
    double power = 0;
    for (int i = 0; i < taps.length; i++) {
      double x = Math.PI * (i - POINTS_PER_SPREAD_CYCLE) / POINTS_PER_SPREAD_CYCLE;
      taps[i] = StrictMath.exp(-x * x);
      power += taps[i] * taps[i];
    }
    for (int i = 0; i < taps.length; i++) {
      // Half of the power each for the real and the imaginary part.
      taps[i] /= Math.sqrt(2 * power);
    }
    return taps;
  }
}
