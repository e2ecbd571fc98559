package org.lincompex.privacy;

import static org.lincompex.dsp.FixedPoint.roundShift;
import static org.lincompex.privacy.BandPlan.MIDDLE;

import org.lincompex.dsp.Complex;
import org.lincompex.dsp.FirDesign;
import org.lincompex.dsp.Rates;
import org.lincompex.dsp.Sine;

/** Cuts the voice into its five bands, each moved to 0 Hz. */
final class BandAnalyser {
  /** A steep edge matters more to speech than a deep stop band. */
  private static final double KAISER_BETA = 2;

  /** Where two bands meet, a slight dip is less harmful than what they leak into each other. */
  private static final int NARROWING_HZ = 3;

  private final BandPlan plan;
  private final int[] taps;

  /** The latest samples, each stored twice so that none wraps. One load fetches both parts. */
  private final long[] run;

  private final int[] foldedRe;
  private final int[] foldedIm;
  private int newest;

  BandAnalyser(BandPlan plan, int delaySamples) {
    this.plan = plan;
    double cutoffHz = plan.widthHz() / 2 - NARROWING_HZ;
    taps =
        FirDesign.quantise(
            FirDesign.lowPass(2 * delaySamples + 1, cutoffHz, Rates.VOICE_HZ, KAISER_BETA), 1);
    run = new long[2 * taps.length];
    foldedRe = new int[plan.period()];
    foldedIm = new int[plan.period()];
  }

  void push(Complex sample) {
    newest = (newest == 0 ? taps.length : newest) - 1;
    run[newest] = ((long) sample.im << Integer.SIZE) | Integer.toUnsignedLong(sample.re);
    run[newest + taps.length] = run[newest];
  }

  /** Gives the bands, lowest first, when the newest sample is at this place in the period. */
  void output(int newestPlace, Complex[] bands) {
    fold(newestPlace);
    bands[MIDDLE].set(0, 0);
    for (int place = 0; place < foldedRe.length; place++) {
      bands[MIDDLE].re += foldedRe[place];
      bands[MIDDLE].im += foldedIm[place];
    }
    for (int up = 1; up <= MIDDLE; up++) {
      demodulate(up, bands[MIDDLE + up], bands[MIDDLE - up]);
    }
  }

  /** The two bands share their products, and so do a place and its mirror. */
  private void demodulate(int up, Complex above, Complex below) {
    int period = foldedRe.length;
    long reCos = (long) foldedRe[0] << Sine.BITS;
    long imCos = (long) foldedIm[0] << Sine.BITS;
    long reSin = 0;
    long imSin = 0;
    for (int place = 1; place <= period / 2; place++) {
      int mirror = period - place;
      long cos = mirror == place ? plan.cos(up, place) / 2 : plan.cos(up, place);
      long sin = plan.sin(up, place);
      reCos += (foldedRe[place] + foldedRe[mirror]) * cos;
      imCos += (foldedIm[place] + foldedIm[mirror]) * cos;
      reSin += (foldedRe[place] - foldedRe[mirror]) * sin;
      imSin += (foldedIm[place] - foldedIm[mirror]) * sin;
    }
    above.set(
        (int) roundShift(reCos + imSin, Sine.BITS), (int) roundShift(imCos - reSin, Sine.BITS));
    below.set(
        (int) roundShift(reCos - imSin, Sine.BITS), (int) roundShift(imCos + reSin, Sine.BITS));
  }

  /** Samples a period apart meet every carrier at the same phase, so they can be summed first. */
  private void fold(int newestPlace) {
    int period = foldedRe.length;
    int place = newestPlace;
    for (int firstAge = 0; firstAge < period; firstAge++) {
      long sumRe = 0;
      long sumIm = 0;
      for (int age = firstAge; age < taps.length; age += period) {
        long sample = run[newest + age];
        sumRe += (long) taps[age] * (int) sample;
        sumIm += taps[age] * (sample >> Integer.SIZE);
      }
      foldedRe[place] = (int) roundShift(sumRe, FirDesign.TAP_BITS);
      foldedIm[place] = (int) roundShift(sumIm, FirDesign.TAP_BITS);
      place = (place == 0 ? period : place) - 1;
    }
  }
}
