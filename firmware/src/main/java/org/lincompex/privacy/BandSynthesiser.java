package org.lincompex.privacy;

import static org.lincompex.dsp.FixedPoint.roundShift;
import static org.lincompex.privacy.BandPlan.HOP;
import static org.lincompex.privacy.BandPlan.MIDDLE;

import org.lincompex.dsp.Complex;
import org.lincompex.dsp.FirDesign;
import org.lincompex.dsp.Rates;
import org.lincompex.dsp.Sine;

/** Puts five bands side by side again. Its filter only removes images, so it is short. */
final class BandSynthesiser {
  private static final double KAISER_BETA = 4.5;

  /** The filter's delay in seconds, times the gap in hertz between a band and its image. */
  private static final double DELAY_TIMES_GAP = 1.5;

  /** The output is summed in a ring that is longer than any filter. */
  private static final int RING_SAMPLES = 32;

  private final BandPlan plan;
  private final int[] taps;
  private final int[] sumRe;
  private final int[] sumIm;
  private final long[] comingRe = new long[RING_SAMPLES];
  private final long[] comingIm = new long[RING_SAMPLES];
  private int next;

  BandSynthesiser(BandPlan plan) {
    this.plan = plan;
    double gapHz = (double) Rates.VOICE_HZ / HOP - plan.widthHz();
    int length = 2 * (int) Math.round(DELAY_TIMES_GAP / gapHz * Rates.VOICE_HZ) + 1;
    taps = FirDesign.quantise(FirDesign.lowPass(length, 0.5, HOP, KAISER_BETA), HOP);
    sumRe = new int[plan.period()];
    sumIm = new int[plan.period()];
  }

  int delaySamples() {
    return taps.length / 2;
  }

  /** Takes the bands, lowest first, once a hop. The next output is at this place in the period. */
  void push(int nextPlace, Complex[] bands) {
    sum(bands);
    int place = nextPlace;
    for (int i = 0; i < taps.length; i++) {
      int at = (next + i) & (RING_SAMPLES - 1);
      comingRe[at] += (long) taps[i] * sumRe[place];
      comingIm[at] += (long) taps[i] * sumIm[place];
      place = place + 1 == sumRe.length ? 0 : place + 1;
    }
  }

  void output(Complex into) {
    into.set(
        (int) roundShift(comingRe[next], FirDesign.TAP_BITS),
        (int) roundShift(comingIm[next], FirDesign.TAP_BITS));
    comingRe[next] = 0;
    comingIm[next] = 0;
    next = (next + 1) & (RING_SAMPLES - 1);
  }

  /** Sums the bands on their carriers over a period. A place and its mirror share the products. */
  private void sum(Complex[] bands) {
    int period = sumRe.length;
    for (int place = 0; place <= period / 2; place++) {
      long evenRe = (long) bands[MIDDLE].re << Sine.BITS;
      long evenIm = (long) bands[MIDDLE].im << Sine.BITS;
      long oddRe = 0;
      long oddIm = 0;
      for (int up = 1; up <= MIDDLE; up++) {
        Complex above = bands[MIDDLE + up];
        Complex below = bands[MIDDLE - up];
        evenRe += (above.re + below.re) * plan.cos(up, place);
        evenIm += (above.im + below.im) * plan.cos(up, place);
        oddRe += (below.im - above.im) * plan.sin(up, place);
        oddIm += (above.re - below.re) * plan.sin(up, place);
      }
      int mirror = place == 0 ? 0 : period - place;
      sumRe[mirror] = (int) roundShift(evenRe - oddRe, Sine.BITS);
      sumIm[mirror] = (int) roundShift(evenIm - oddIm, Sine.BITS);
      sumRe[place] = (int) roundShift(evenRe + oddRe, Sine.BITS);
      sumIm[place] = (int) roundShift(evenIm + oddIm, Sine.BITS);
    }
  }
}
