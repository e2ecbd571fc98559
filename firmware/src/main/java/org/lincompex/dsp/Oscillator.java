package org.lincompex.dsp;

/** An oscillator whose phase runs on through any change of frequency. */
public final class Oscillator {
  private final int rateHz;
  private int phase;
  private int step;

  public Oscillator(int rateHz) {
    this.rateHz = rateHz;
  }

  public void setMillihertz(int millihertz) {
    step = Sine.step(millihertz, rateHz);
  }

  /** Sets the phase, of which 2^32 is one turn. */
  public void setPhase(int newPhase) {
    phase = newPhase;
  }

  public void advance() {
    phase += step;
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
