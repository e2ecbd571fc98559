package org.lincompex.dsp;

/** Puts a complex signal at 4 kHz back into its band of the loop's real signal. */
public final class Upconverter {
  public static final int DELAY_SAMPLES = HalfBandDownconverter.DELAY_SAMPLES;

  private static final int[] TAPS = FirDesign.quantise(HalfBandDownconverter.TAPS, 2);
  private static final int LENGTH = DELAY_SAMPLES + 1;

  private final Oscillator mixer = new Oscillator(Rates.LOOP_HZ);

  /** Real and imaginary parts in turn. As in {@link History}, each sample is stored twice. */
  private final long[] parts = new long[4 * LENGTH];

  private int newest;

  public Upconverter(int centreHz) {
    mixer.setMillihertz(1000 * centreHz);
  }

  /** Replaces a sample with the first of the two at 8 kHz that stand for it. */
  public void first(Complex sample) {
    int at = (newest == 0 ? 2 * LENGTH : newest) - 2;
    newest = at;
    parts[at + 2 * LENGTH + 1] = sample.im;
    parts[at + 2 * LENGTH] = sample.re;
    parts[at + 1] = sample.im;
    parts[at] = sample.re;
    sample.set(between(at), between(at + 1));
  }

  /** The second falls on an earlier input, so it needs no filter. */
  public void second(Complex into) {
    int at = newest + DELAY_SAMPLES - 1;
    into.set((int) parts[at], (int) parts[at + 1]);
  }

  /** Turns each of those samples in turn into the real signal. */
  public int mix(Complex sample) {
    mixer.advance();
    return mixer.shiftToReal(sample);
  }

  /** Written out, since a loop this short costs as much again to set up. */
  private int between(int at) {
    long sum = pair(at, 0) + pair(at, 1) + pair(at, 2) + pair(at, 3) + pair(at, 4) + pair(at, 5);
    return (int) FixedPoint.roundShift(sum, FirDesign.TAP_BITS);
  }

  private long pair(int at, int tap) {
    return TAPS[tap] * (parts[at + 2 * tap] + parts[at + 2 * (LENGTH - 1 - tap)]);
  }
}
