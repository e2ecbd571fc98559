package org.lincompex.dsp;

/** Puts a complex signal at 4 kHz back into its band of the loop's real signal. */
public final class Upconverter {
  private final Oscillator mixer = new Oscillator(Rates.LOOP_HZ);
  private final int[][] phases;
  private final History re;
  private final History im;
  private int phase;

  /** The taps, at 8 kHz, must be symmetric and odd in number. */
  public Upconverter(int centreHz, double[] lowPassTaps) {
    phases = FirDesign.polyphase(lowPassTaps, Rates.LOOP_HZ / Rates.VOICE_HZ);
    re = new History(phases[0].length);
    im = new History(phases[0].length);
    mixer.setMillihertz(1000 * centreHz);
  }

  /** Takes a sample; call it before every second {@link #next}. */
  public void push(Complex sample) {
    re.push(sample.re);
    im.push(sample.im);
    phase = 0;
  }

  /** The next sample of the analytic signal, whose real part is the output. */
  public void next(Complex into) {
    int[] taps = phases[phase];
    phase = 1;
    into.set(re.filterSymmetric(taps), im.filterSymmetric(taps));
    mixer.advance();
    into.rotate(mixer.cos(), mixer.sin());
  }
}
