package org.lincompex.bench.instrument;

import org.lincompex.dsp.Rates;

/** Nuttall's window: side lobes 93 dB down, and a main lobe four bins either side. */
final class Window {
  private Window() {}

  static double[] of(int length) {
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
}
