package org.lincompex.bench.instrument;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.lincompex.dsp.Rates;

/** The analytic signal, which gives the envelope and the frequency at each sample, undelayed. */
public final class Analytic {
  /** A band's edges fall away over this width outside it, so that they ring little. */
  private static final double SKIRT_HZ = 50;

  /** Keeps the end of a signal from wrapping round to its start. */
  private static final int GUARD_SAMPLES = 512;

  private final double[] parts;
  private final int length;

  private Analytic(double[] x, DoubleUnaryOperator gainAtHz) {
    length = x.length;
    int size = Fourier.sizeFor(length + GUARD_SAMPLES);
    parts = Fourier.forward(x, size);
    for (int bin = 0; bin <= size / 2; bin++) {
      double sides = bin == 0 || bin == size / 2 ? 1 : 2;
      double gain = sides * gainAtHz.applyAsDouble((double) bin * Rates.LOOP_HZ / size);
      parts[2 * bin] *= gain;
      parts[2 * bin + 1] *= gain;
    }
    Arrays.fill(parts, size + 2, parts.length, 0);
    Fourier.invert(parts);
  }

  public static Analytic of(double[] x) {
    return new Analytic(x, hz -> 1);
  }

  /** Of one band of the signal. */
  public static Analytic of(double[] x, double lowHz, double highHz) {
    return new Analytic(x, hz -> skirt(Math.max(lowHz - hz, hz - highHz)));
  }

  /** Of the signal after a filter with this gain and no delay. */
  static Analytic filtered(double[] x, DoubleUnaryOperator gainAtHz) {
    return new Analytic(x, gainAtHz);
  }

  public double[] real() {
    return each(n -> parts[2 * n]);
  }

  public double[] envelope() {
    return each(n -> Math.sqrt(parts[2 * n] * parts[2 * n] + parts[2 * n + 1] * parts[2 * n + 1]));
  }

  /** The frequency between each sample and the one before. */
  public double[] frequencyHz() {
    return each(
        n -> {
          int at = 2 * Math.max(1, n);
          double re = parts[at] * parts[at - 2] + parts[at + 1] * parts[at - 1];
          double im = parts[at + 1] * parts[at - 2] - parts[at] * parts[at - 1];
          return Math.atan2(im, re) * Rates.LOOP_HZ / (2 * Math.PI);
        });
  }

  double[] shifted(double hz) {
    double[] cosine = new Tone(hz, 1, 0).samples(length);
    double[] sine = new Tone(hz, 1, -Math.PI / 2).samples(length);
    return each(n -> parts[2 * n] * cosine[n] - parts[2 * n + 1] * sine[n]);
  }

  private double[] each(IntToDoubleFunction value) {
    double[] out = new double[length];
    Arrays.setAll(out, value);
    return out;
  }

  private static double skirt(double outsideHz) {
    if (outsideHz <= 0) {
      return 1;
    }
    return outsideHz >= SKIRT_HZ ? 0 : 0.5 + 0.5 * Math.cos(Math.PI * outsideHz / SKIRT_HZ);
  }
}
