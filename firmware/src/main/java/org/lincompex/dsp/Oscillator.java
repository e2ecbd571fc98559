package org.lincompex.dsp;

import org.jetbrains.annotations.ApiStatus;

/** An oscillator whose phase runs on through any change of frequency. */
@ApiStatus.Internal
public final class Oscillator {
  private static final int STEP_BITS = 24;

  /** Spares a tone that is retuned at every sample a division each time. */
  private final long stepPerMillihertz;

  private int phase;
  private int step;

  public Oscillator(int rateHz) {
    stepPerMillihertz = (1L << (Integer.SIZE + STEP_BITS)) / (1000L * rateHz);
  }

  public void setMillihertz(int millihertz) {
    step = stepOf(millihertz);
  }

  public void advance() {
    phase += step;
  }

  void advance(int samples) {
    phase += step * samples;
  }

  /** Moves a sample up by the oscillator's frequency. */
  public void shift(Complex sample) {
    shiftPast(sample, 0);
  }

  /** The same, by the phase of this many samples ago. */
  void shiftPast(Complex sample, int age) {
    int then = phase - step * age;
    sample.rotate(Sine.nearCos(then), Sine.nearSin(then));
  }

  /**
   * Shifts a block of {@link PackedComplex} values by phases that the oscillator has passed.
   *
   * @param stride how many of the oscillator's samples lie between two of the block's
   * @param lastAge how many samples ago the block's last one was
   */
  void shiftPast(long[] block, int count, int stride, int lastAge) {
    int turn = step * stride;
    int at = phase - step * lastAge - turn * count;
    for (int i = 0; i < count; i++) {
      at += turn;
      long re = PackedComplex.re(block[i]);
      long im = PackedComplex.im(block[i]);
      long cos = Sine.nearCos(at);
      long sin = Sine.nearSin(at);
      block[i] =
          PackedComplex.of(
              FixedPoint.roundShift(re * cos - im * sin, Sine.BITS),
              FixedPoint.roundShift(re * sin + im * cos, Sine.BITS));
    }
  }

  /** Advances and shifts for each of a block of {@link PackedComplex} values. */
  public void shift(long[] block, int count) {
    advance(count);
    shiftPast(block, count, 1, 0);
  }

  public int cos() {
    return Sine.cos(phase);
  }

  public int sin() {
    return Sine.sin(phase);
  }

  /** Advances, and returns the next sample of a sine with this peak. */
  public int sample(int amplitude) {
    advance();
    return Sine.scale(amplitude, sin());
  }

  /**
   * The block form of {@link #sample}, which adds the sine to samples and limits them to full
   * scale. The first sample has the first frequency, and each later two the next.
   */
  public void addTo(int[] samples, int from, int pairs, int[] millihertz, int amplitude) {
    int at = phase;
    int turn = stepOf(millihertz[0]);
    for (int i = 0; i < pairs; i++) {
      at += turn;
      samples[from + 2 * i] = withSine(samples[from + 2 * i], at, amplitude);
      turn = stepOf(millihertz[i + 1]);
      at += turn;
      samples[from + 2 * i + 1] = withSine(samples[from + 2 * i + 1], at, amplitude);
    }
    phase = at;
    step = turn;
  }

  private static int withSine(int sample, int phase, int amplitude) {
    return FixedPoint.saturate((long) sample + Sine.scale(amplitude, Sine.sin(phase)));
  }

  private int stepOf(int millihertz) {
    return (int) ((millihertz * stepPerMillihertz) >> STEP_BITS);
  }
}
