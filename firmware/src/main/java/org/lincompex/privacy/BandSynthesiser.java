package org.lincompex.privacy;

import static org.lincompex.dsp.FixedPoint.roundShift;
import static org.lincompex.privacy.BandPlan.MIDDLE;

import org.lincompex.dsp.Complex;
import org.lincompex.dsp.FirDesign;
import org.lincompex.dsp.History;
import org.lincompex.dsp.Sine;

/** Puts five bands side by side again. Its filter only removes images, so it is short. */
final class BandSynthesiser {
  private static final int DELAY_HOPS = 3;
  private static final double KAISER_BETA = 4.5;

  private final BandPlan plan;
  private final int[][] taps;

  /** For each place in the period, what the sum of the bands would be there, hop by hop. */
  private final History[] re;

  private final History[] im;

  BandSynthesiser(BandPlan plan) {
    this.plan = plan;
    int length = 2 * delaySamples() + 1;
    taps = FirDesign.polyphase(FirDesign.lowPass(length, 0.5, plan.hop(), KAISER_BETA), plan.hop());
    re = new History[plan.period()];
    im = new History[plan.period()];
    for (int place = 0; place < plan.period(); place++) {
      re[place] = new History(taps[0].length);
      im[place] = new History(taps[0].length);
    }
  }

  int delaySamples() {
    return DELAY_HOPS * plan.hop();
  }

  /** Takes the bands, lowest first, once a hop. */
  void push(Complex[] bands) {
    for (int place = 0; place < re.length; place++) {
      long sumRe = 0;
      long sumIm = 0;
      for (int up = 1; up <= MIDDLE; up++) {
        Complex above = bands[MIDDLE + up];
        Complex below = bands[MIDDLE - up];
        long cos = plan.cos(up, place);
        long sin = plan.sin(up, place);
        sumRe += (above.re + below.re) * cos - (above.im - below.im) * sin;
        sumIm += (above.im + below.im) * cos + (above.re - below.re) * sin;
      }
      re[place].push(bands[MIDDLE].re + (int) roundShift(sumRe, Sine.BITS));
      im[place].push(bands[MIDDLE].im + (int) roundShift(sumIm, Sine.BITS));
    }
  }

  void output(int samplesSincePush, int place, Complex into) {
    into.set(re[place].filter(taps[samplesSincePush]), im[place].filter(taps[samplesSincePush]));
  }
}
