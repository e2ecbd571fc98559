package org.lincompex.bench.path;

import org.lincompex.dsp.FirDesign;

/** The recent past of an 8 kHz signal in analytic form, true to -75 dB from 150 to 3850 Hz. */
final class AnalyticLine {
  static final int DELAY_SAMPLES = 64;

  private static final double KAISER_BETA = 7.4;
  private static final int MASK = 255;
  private static final double[] TAPS = FirDesign.hilbert(2 * DELAY_SAMPLES + 1, KAISER_BETA);

  /** Held twice over, so that the filter reads it without wrapping. */
  private final double[] input = new double[2 * (MASK + 1)];

  private final double[] quadrature = new double[MASK + 1];
  private int newest;

  void push(double sample) {
    newest = (newest + 1) & MASK;
    input[newest] = sample;
    input[newest + MASK + 1] = sample;
    int middle = newest + MASK + 1 - DELAY_SAMPLES;
    double sum = 0;
    // The filter is antisymmetric, and every other tap is zero.
    for (int lag = 1; lag < DELAY_SAMPLES; lag += 2) {
      sum += TAPS[DELAY_SAMPLES + lag] * (input[middle - lag] - input[middle + lag]);
    }
    quadrature[newest] = sum;
  }

  double re(int ageSamples) {
    return input[(newest - DELAY_SAMPLES - ageSamples) & MASK];
  }

  double im(int ageSamples) {
    return quadrature[(newest - ageSamples) & MASK];
  }
}
