package org.lincompex.dsp;

/**
 * An oscillator that keeps time by a {@link History} of the loop's samples. It catches up when it
 * is read, so the samples between cost nothing.
 */
final class Mixer {
  private final Oscillator oscillator = new Oscillator(Rates.LOOP_HZ);
  private final History clock;
  private long pushes;

  Mixer(History clock) {
    this.clock = clock;
  }

  void setMillihertz(int millihertz) {
    now().setMillihertz(millihertz);
  }

  /** The oscillator, at the newest sample. */
  Oscillator now() {
    oscillator.advance((int) (clock.pushes() - pushes));
    pushes = clock.pushes();
    return oscillator;
  }
}
