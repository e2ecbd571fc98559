package org.lincompex.dsp;

import org.jetbrains.annotations.ApiStatus;

/**
 * Takes a narrow band out of the loop's real signal, and moves its centre to 0 Hz. A sine comes out
 * as a phasor whose magnitude is the sine's peak. The taps are moved up to the band, so that only
 * the outputs that are taken need mixing down.
 */
@ApiStatus.Internal
public final class Downconverter {
  private final Mixer mixer;
  private final int[] lowPass;

  /** Each tap's cosine part, and then its sine part. */
  private final long[] taps;

  private final History history;

  public Downconverter(int centreHz, double[] lowPassTaps) {
    this(centreHz, lowPassTaps, new History(lowPassTaps.length));
  }

  /** Reads a history that others may read too; each sample is pushed just once. */
  public Downconverter(int centreHz, double[] lowPassTaps, History input) {
    // Half of a real signal lies at negative frequencies; a gain of two makes up for it.
    lowPass = FirDesign.quantise(lowPassTaps, 2);
    taps = new long[2 * lowPass.length];
    history = input.holding(lowPass.length);
    mixer = new Mixer(input);
    tune(1000 * centreHz);
  }

  public void tune(int centreMillihertz) {
    mixer.setMillihertz(-centreMillihertz);
    int step = Sine.step(centreMillihertz, Rates.LOOP_HZ);
    for (int age = 0; age < lowPass.length; age++) {
      taps[2 * age] = Sine.scale(lowPass[age], Sine.cos(step * age));
      taps[2 * age + 1] = Sine.scale(lowPass[age], Sine.sin(step * age));
    }
  }

  public void push(int sample) {
    history.push(sample);
  }

  public void output(Complex into) {
    history.filter(taps, into);
    mixer.now().shift(into);
  }
}
