package org.lincompex.bench.instrument;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;
import org.lincompex.dsp.Rates;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Transforms on arrays of interleaved real and imaginary parts, and the analysis window. */
final class Fourier {
  private static final Map<Integer, DoubleFFT_1D> PLANS = new ConcurrentHashMap<>();

  /** Longer plans are rare, and too big to keep. */
  private static final int LONGEST_KEPT_PLAN = 1 << 16;

  static {
    // The library's own threads would keep the process alive for a minute after a command ends.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private Fourier() {}

  /** The least power of two that holds this many samples. */
  static int sizeFor(int samples) {
    return Integer.highestOneBit(Math.max(2, samples) - 1) << 1;
  }

  /** The spectrum of a real signal, padded with zeros to this size. */
  static double[] forward(double[] x, int size) {
    double[] bins = Arrays.copyOf(x, 2 * size);
    plan(size).realForwardFull(bins);
    return bins;
  }

  static void invert(double[] bins) {
    plan(bins.length / 2).complexInverse(bins, true);
  }

  /** Nuttall's window: side lobes 93 dB down, and a main lobe four bins either side. */
  static double[] window(int length) {
    double[] cosine =
        new Tone((double) Rates.LOOP_HZ / length, 1, Math.PI / length).samples(length);
    double[] window = new double[length];
    for (int n = 0; n < length; n++) {
      double c = cosine[n];
      window[n] =
          0.355768 - 0.487396 * c + 0.144232 * (2 * c * c - 1) - 0.012604 * (4 * c * c - 3) * c;
    }
    return window;
  }

  private static DoubleFFT_1D plan(int size) {
    return size > LONGEST_KEPT_PLAN
        ? new DoubleFFT_1D(size)
        : PLANS.computeIfAbsent(size, DoubleFFT_1D::new);
  }
}
