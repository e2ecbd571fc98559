package org.lincompex.dsp;

/** Puts a complex signal at 4 kHz back into its band of the loop's real signal. */
public final class Upconverter {
  public static final int DELAY_SAMPLES = HalfBandDownconverter.DELAY_SAMPLES;

  private final Oscillator mixer = new Oscillator(Rates.LOOP_HZ);
  private final ComplexFir between = new ComplexFir(HalfBandDownconverter.TAPS, 2);

  public Upconverter(int centreHz) {
    mixer.setMillihertz(1000 * centreHz);
  }

  /** Replaces a sample with the first of the two at 8 kHz that stand for it. */
  public void first(Complex sample) {
    between.process(sample);
  }

  /** The second falls on an earlier input, so it needs no filter. */
  public void second(Complex into) {
    between.get(DELAY_SAMPLES / 2, into);
  }

  /** Turns each of those samples in turn into the real signal. */
  public int mix(Complex sample) {
    mixer.advance();
    return (int)
        FixedPoint.roundShift(
            (long) sample.re * mixer.cos() - (long) sample.im * mixer.sin(), Sine.BITS);
  }
}
