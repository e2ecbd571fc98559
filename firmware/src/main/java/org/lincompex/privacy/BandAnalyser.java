package org.lincompex.privacy;

import static org.lincompex.dsp.FixedPoint.roundShift;
import static org.lincompex.privacy.BandPlan.MIDDLE;

import org.lincompex.dsp.Complex;
import org.lincompex.dsp.FirDesign;
import org.lincompex.dsp.History;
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
  private final History re;
  private final History im;
  private final int[] foldedRe;
  private final int[] foldedIm;

  BandAnalyser(BandPlan plan, int delaySamples) {
    this.plan = plan;
    double cutoffHz = plan.widthHz() / 2 - NARROWING_HZ;
    taps =
        FirDesign.quantise(
            FirDesign.lowPass(2 * delaySamples + 1, cutoffHz, Rates.VOICE_HZ, KAISER_BETA), 1);
    re = new History(taps.length);
    im = new History(taps.length);
    foldedRe = new int[plan.period()];
    foldedIm = new int[plan.period()];
  }

  void push(Complex sample) {
    re.push(sample.re);
    im.push(sample.im);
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
      long reCos = 0;
      long reSin = 0;
      long imCos = 0;
      long imSin = 0;
      for (int place = 0; place < foldedRe.length; place++) {
        long cos = plan.cos(up, place);
        long sin = plan.sin(up, place);
        reCos += foldedRe[place] * cos;
        reSin += foldedRe[place] * sin;
        imCos += foldedIm[place] * cos;
        imSin += foldedIm[place] * sin;
      }
      bands[MIDDLE + up].set(
          (int) roundShift(reCos + imSin, Sine.BITS), (int) roundShift(imCos - reSin, Sine.BITS));
      bands[MIDDLE - up].set(
          (int) roundShift(reCos - imSin, Sine.BITS), (int) roundShift(imCos + reSin, Sine.BITS));
    }
  }

  /** Samples a period apart meet every carrier at the same phase, so they can be summed first. */
  private void fold(int newestPlace) {
    int period = foldedRe.length;
    int place = newestPlace;
    for (int firstAge = 0; firstAge < period; firstAge++) {
      long sumRe = 0;
      long sumIm = 0;
      for (int age = firstAge; age < taps.length; age += period) {
        sumRe += (long) taps[age] * re.get(age);
        sumIm += (long) taps[age] * im.get(age);
      }
      foldedRe[place] = (int) roundShift(sumRe, FirDesign.TAP_BITS);
      foldedIm[place] = (int) roundShift(sumIm, FirDesign.TAP_BITS);
      place = (place == 0 ? period : place) - 1;
    }
  }
}
