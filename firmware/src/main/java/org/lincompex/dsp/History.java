package org.lincompex.dsp;

import org.jetbrains.annotations.ApiStatus;

/**
 * The latest samples of a signal, and the sums that filters take over them. They lie in one run,
 * newest first, so that the inner loops need no wrapping. When the run reaches the start of its
 * array it is moved back to the end.
 */
@ApiStatus.Internal
public final class History {
  /** The most samples that the block form of any filter or converter takes at once. */
  public static final int LONGEST_BLOCK = 256;

  private final int length;

  /** Wider than a sample, so that a product can take it straight from memory. */
  private final long[] samples;

  private int newest;
  private long pushes;

  public History(int length) {
    this.length = length;
    newest = length + LONGEST_BLOCK;
    samples = new long[newest + length];
  }

  public void push(int sample) {
    samples[advance(1)] = sample;
  }

  /** Pushes a block, oldest first. Until the next push, ages reach that much further back. */
  public void push(int[] block, int from, int count) {
    long[] run = samples;
    int first = advance(count) + count - 1;
    for (int i = 0; i < count; i++) {
      run[first - i] = block[from + i];
    }
  }

  /** The same, with each sample limited to full scale. */
  public void pushSaturated(int[] block, int from, int count) {
    long[] run = samples;
    int first = advance(count) + count - 1;
    for (int i = 0; i < count; i++) {
      run[first - i] = FixedPoint.saturate(block[from + i]);
    }
  }

  /** Goes back by the last samples of the block that was just pushed. */
  public void takeBack(int count) {
    newest += count;
    pushes -= count;
  }

  /** Pushes samples that were taken back, as they were. */
  public void pushAgain(int count) {
    takeBack(-count);
  }

  /** Makes room for new samples, and returns the place in {@link #run} of the newest. */
  private int advance(int count) {
    if (newest < count) {
      System.arraycopy(samples, newest, samples, samples.length - length, length);
      newest = samples.length - length;
    }
    pushes += count;
    newest -= count;
    return newest;
  }

  /** The array that holds the samples, for a loop that cannot afford a call for each. */
  long[] run() {
    return samples;
  }

  /** The place in {@link #run} of the newest sample. */
  int newest() {
    return newest;
  }

  /** How many samples have been pushed. */
  public long pushes() {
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

  /** Changes a sample that has been pushed. Those who have read it already are not told. */
  public void set(int age, int sample) {
    samples[newest + age] = sample;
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

  /** The sum of these weights times the samples from this age back, not rounded. */
  public long weighted(int[] weights, int age) {
    long[] run = samples;
    int first = newest + age;
    long sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * run[first + i];
    }
    return sum;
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

  /**
   * The same for taps that are kept wide, a real and an imaginary one in turn. From two arrays Java
   * would make vector code, which for 64-bit products takes nearly twice as long.
   */
  void filter(long[] taps, Complex into) {
    long[] run = samples;
    int first = newest;
    int count = taps.length / 2;
    long re = 0;
    long im = 0;
    for (int i = 0; i < count; i++) {
      re += run[first + i] * taps[2 * i];
      im += run[first + i] * taps[2 * i + 1];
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
