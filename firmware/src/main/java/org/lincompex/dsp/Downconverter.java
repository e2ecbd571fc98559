package org.lincompex.dsp;

/**
 * Takes a band out of the loop's real signal: moves its centre to 0 Hz and filters it. A sine comes
 * out as a phasor whose magnitude is the sine's peak. Take only the outputs wanted.
 */
public final class Downconverter {
  private final Oscillator mixer = new Oscillator(Rates.LOOP_HZ);
  private final int[] taps;
  private final boolean symmetric;
  private final History re;
  private final History im;

  public Downconverter(int centreHz, double[] lowPassTaps) {
    taps = FirDesign.quantise(lowPassTaps, 1);
    symmetric = isSymmetric(taps);
    re = new History(taps.length);
    im = new History(taps.length);
    tune(1000 * centreHz);
  }

  public void tune(int centreMillihertz) {
    mixer.setMillihertz(-centreMillihertz);
  }

  public void push(int sample) {
    mixer.advance();
    // Half of a real signal lies at negative frequencies; one bit of gain makes up for it.
    re.push((int) FixedPoint.roundShift((long) sample * mixer.cos(), Sine.BITS - 1));
    im.push((int) FixedPoint.roundShift((long) sample * mixer.sin(), Sine.BITS - 1));
  }

  public void output(Complex into) {
    if (symmetric) {
      into.set(re.filterSymmetric(taps), im.filterSymmetric(taps));
    } else {
      into.set(re.filter(taps), im.filter(taps));
    }
  }

  private static boolean isSymmetric(int[] taps) {
    for (int i = 0; i < taps.length / 2; i++) {
      if (taps[i] != taps[taps.length - 1 - i]) {
        return false;
      }
    }
    return true;
  }
}
