package org.lincompex.bench.instrument;

import java.util.Arrays;

/** Finds how much later one signal is than another. */
public final class Delay {
  private Delay() {}

  /** From the envelopes, so that neither phase nor mistuning matters. The level must vary. */
  public static int samples(double[] reference, double[] delayed, int longestSamples) {
    return ofCurves(
        Analytic.of(reference).envelope(), Analytic.of(delayed).envelope(), longestSamples);
  }

  /** The lag at which two curves, less their means, are most alike. */
  public static int ofCurves(double[] reference, double[] delayed, int longestSamples) {
    int size = Fourier.sizeFor(Math.max(reference.length, delayed.length) + longestSamples + 1);
    double[] a = Fourier.forward(centred(reference), size);
    double[] product = Fourier.forward(centred(delayed), size);
    for (int k = 0; k < product.length; k += 2) {
      double re = product[k];
      product[k] = re * a[k] + product[k + 1] * a[k + 1];
      product[k + 1] = product[k + 1] * a[k] - re * a[k + 1];
    }
    Fourier.invert(product);
    int best = 0;
    for (int lag = 1; lag <= longestSamples; lag++) {
      if (product[2 * lag] > product[2 * best]) {
        best = lag;
      }
    }
    return best;
  }

  private static double[] centred(double[] x) {
    double mean = Arrays.stream(x).average().orElse(0);
    return Arrays.stream(x).map(value -> value - mean).toArray();
  }
}
