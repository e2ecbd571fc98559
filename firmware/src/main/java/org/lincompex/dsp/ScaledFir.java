package org.lincompex.dsp;

/**
 * A linear-phase filter for complex samples, with half the products of a {@link ComplexFir}. The
 * samples in its window share one exponent and keep 14 bits, so that both parts and both sums fit
 * one {@code long}. Its rounding noise is some 85 dB under the loudest recent sample, however faint
 * that is.
 */
public final class ScaledFir {
  private static final int KEPT_BITS = 14;
  private static final int GAIN_BITS = 32;

  /** Room for each tap to be rounded up. */
  private static final int TAP_SUM = (1 << (Integer.SIZE - 1 - KEPT_BITS)) - 256;

  private final long[] taps;
  private final int length;
  private final long tapsToGain;

  /** The window as it came, for when the exponent changes. */
  private final long[] exact;

  /** As in {@link History}, each sample is stored twice. */
  private final long[] scaled;

  private int newest;
  private int droppedBits;

  /** Every bit of the magnitudes that have come since the window last began. */
  private int bitsSeen;

  /** The next output's sums, but for the sample that has yet to come. */
  private long nextSums;

  private boolean nextIsBegun;

  /** The taps, three or more, must read the same backwards. */
  public ScaledFir(double[] symmetricTaps) {
    length = symmetricTaps.length;
    exact = new long[length];
    scaled = new long[2 * length];
    double worstGain = 0;
    for (double tap : symmetricTaps) {
      worstGain += Math.abs(tap);
    }
    double unit = TAP_SUM / worstGain;
    taps = new long[(length + 1) / 2];
    for (int i = 0; i < taps.length; i++) {
      // The middle sample of an odd length is paired with itself.
      taps[i] = Math.round(symmetricTaps[i] * (2 * i + 1 == length ? unit / 2 : unit));
    }
    tapsToGain = Math.round((1L << GAIN_BITS) / unit);
  }

  /** Replaces a sample of up to 29 bits with the filter's output. */
  public void process(Complex sample) {
    int first = (newest == 0 ? length : newest) - 1;
    newest = first;
    exact[first] = PackedComplex.of(sample.re, sample.im);
    bitsSeen |= Math.abs(sample.re) | Math.abs(sample.im);
    if (first == 0 || bitsSeen >> droppedBits >= 1 << KEPT_BITS) {
      fitExponent();
    }
    store(first, sample.re, sample.im);

    long sums = nextIsBegun ? nextSums + taps[0] * scaled[first] : sumThisAndBeginNext(first);
    nextIsBegun = !nextIsBegun;
    long gain = tapsToGain << droppedBits;
    sample.setRounded(PackedComplex.re(sums) * gain, PackedComplex.im(sums) * gain, GAIN_BITS);
  }

  /** Loads set the pace, and one pass that serves two outputs halves them. */
  private long sumThisAndBeginNext(int first) {
    long[] run = scaled;
    long[] weights = taps;
    int last = first + length - 1;
    long sums = 0;
    long next = 0;
    long newer = 0;
    long older = run[last];
    for (int i = 0; i < weights.length; i++) {
      long front = run[first + i];
      long back = run[last - 1 - i];
      sums += weights[i] * (front + older);
      next += weights[i] * (newer + back);
      newer = front;
      older = back;
    }
    nextSums = next;
    return sums;
  }

  /** The exponent rises at once, but can fall only when the whole window has been seen. */
  private void fitExponent() {
    int needed = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(bitsSeen) - KEPT_BITS);
    if (needed != droppedBits) {
      droppedBits = needed;
      nextIsBegun = false;
      for (int i = 0; i < length; i++) {
        store(i, PackedComplex.re(exact[i]), PackedComplex.im(exact[i]));
      }
    }
    bitsSeen = newest == 0 ? 0 : bitsSeen;
  }

  private void store(int index, int re, int im) {
    int half = 1 << droppedBits >> 1;
    long both = PackedComplex.of((re + half) >> droppedBits, (im + half) >> droppedBits);
    scaled[index] = both;
    scaled[index + length] = both;
  }
}
