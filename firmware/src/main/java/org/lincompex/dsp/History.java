package org.lincompex.dsp;

/**
 * The latest samples of a signal, and the sums that filters take over them. Each is stored twice,
 * so that they always lie in one run and the inner loops need no wrapping.
 */
public final class History {
  private final int length;

  /** Wider than a sample, so that a product can take it straight from memory. */
  private final long[] samples;

  private int newest;
  private long pushes;

  public History(int length) {
    this.length = length;
    samples = new long[2 * length];
  }

  public void push(int sample) {
    int at = (newest == 0 ? length : newest) - 1;
    samples[at] = sample;
    samples[at + length] = sample;
    newest = at;
    pushes++;
  }

  /** How many samples have been pushed. */
  long pushes() {
    return pushes;
  }

  /** Refuses a reader that would look further back than the samples go. */
  History holding(int wanted) {
    if (wanted > length) {
      throw new IllegalArgumentException("a history of " + length + " is short of " + wanted);
    }
    return this;
  }

  /** The sample pushed this many pushes before the newest. */
  public int get(int age) {
    return (int) wide(age);
  }

  long wide(int age) {
    return samples[newest + age];
  }

  /** The output of a filter with these quantised taps; the first meets the newest sample. */
  public int filter(int[] taps) {
    long[] run = samples;
    int first = newest;
    long sum = 0;
    for (int i = 0; i < taps.length; i++) {
      sum += taps[i] * run[first + i];
    }
    return (int) FixedPoint.roundShift(sum, FirDesign.TAP_BITS);
  }

  /** The outputs of two filters of one length, in one pass. */
  public void filter(int[] realTaps, int[] imaginaryTaps, Complex into) {
    long[] run = samples;
    int first = newest;
    long re = 0;
    long im = 0;
    for (int i = 0; i < realTaps.length; i++) {
      long sample = run[first + i];
      re += sample * realTaps[i];
      im += sample * imaginaryTaps[i];
    }
    into.setRounded(re, im, FirDesign.TAP_BITS);
  }

  /** The same, and a third faster, for taps that are kept wide. */
  void filter(long[] realTaps, long[] imaginaryTaps, Complex into) {
    long[] run = samples;
    int first = newest;
    long re = 0;
    long im = 0;
    for (int i = 0; i < realTaps.length; i++) {
      re += run[first + i] * realTaps[i];
      im += run[first + i] * imaginaryTaps[i];
    }
    into.setRounded(re, im, FirDesign.TAP_BITS);
  }

  /** As {@link #filter(int[])}, with half the products, for taps that read the same backwards. */
  public int filterSymmetric(int[] taps) {
    long[] run = samples;
    int first = newest;
    int last = first + taps.length - 1;
    int pairs = taps.length / 2;
    long sum = taps.length % 2 == 0 ? 0 : taps[pairs] * run[first + pairs];
    for (int i = 0; i < pairs; i++) {
      sum += taps[i] * (run[first + i] + run[last - i]);
    }
    return (int) FixedPoint.roundShift(sum, FirDesign.TAP_BITS);
  }
}
