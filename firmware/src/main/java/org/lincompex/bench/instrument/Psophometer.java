package org.lincompex.bench.instrument;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/** The noise weights of G.223, table 4, joined by straight lines on a logarithmic scale. */
final class Psophometer {
  private static final double[] HZ = {
    100, 200, 300, 400, 500, 600, 800, 1000, 1200, 1500, 2000, 2500, 3000, 3500, 4000, 5000
  };
  private static final double[] DB = {
    -41, -21, -10.6, -6.3, -3.6, -2, 0, 1, 0, -1.3, -3, -4.2, -5.6, -8.5, -15, -36
  };
  private static final UnivariateFunction CURVE =
      new LinearInterpolator().interpolate(Arrays.stream(HZ).map(Math::log).toArray(), DB);

  /** Beyond the table the curve goes on falling as it does from 200 to 100 Hz. */
  private static final double DB_PER_OCTAVE_OUTSIDE = 20;

  private Psophometer() {}

  static double weightDb(double hz) {
    double inside = Math.max(HZ[0], Math.min(HZ[HZ.length - 1], hz));
    double octavesOutside = Math.abs(Math.log(hz / inside)) / Math.log(2);
    return CURVE.value(Math.log(inside)) - DB_PER_OCTAVE_OUTSIDE * octavesOutside;
  }
}
