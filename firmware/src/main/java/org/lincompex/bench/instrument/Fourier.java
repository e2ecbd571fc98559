package org.lincompex.bench.instrument;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Transforms on arrays of interleaved real and imaginary parts. */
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

  private static DoubleFFT_1D plan(int size) {
    return size > LONGEST_KEPT_PLAN
        ? new DoubleFFT_1D(size)
        : PLANS.computeIfAbsent(size, DoubleFFT_1D::new);
  }
}
