package org.lincompex.dsp;

/** An oscillator whose phase runs on through any change of frequency. */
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
    step = (int) ((millihertz * stepPerMillihertz) >> STEP_BITS);
  }

  public void advance() {
    phase += step;
  }

  void advance(int samples) {
    phase += step * samples;
  }

  /** Moves a sample up by the oscillator's frequency. */
  public void shift(Complex sample) {
    sample.rotate(Sine.nearCos(phase), Sine.nearSin(phase));
  }

  /** The real part of what {@link #shift} would give. */
  int shiftToReal(Complex sample) {
    long real = (long) sample.re * Sine.nearCos(phase) - (long) sample.im * Sine.nearSin(phase);
    return (int) FixedPoint.roundShift(real, Sine.BITS);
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
}
