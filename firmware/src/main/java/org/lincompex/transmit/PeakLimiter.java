package org.lincompex.transmit;

import org.lincompex.dsp.Complex;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.FirDesign;
import org.lincompex.dsp.History;
import org.lincompex.dsp.SlidingMaximum;
import org.lincompex.dsp.SymmetricFir;

/**
 * Holds the envelope of the 4 kHz complex voice under a ceiling, by turning down ahead of a peak.
 */
final class PeakLimiter {
  /** The envelope peaks between samples too; this finds its value half way. */
  private static final int[] HALF_WAY = FirDesign.quantise(FirDesign.lowPass(6, 1, 2, 2.5), 1);

  private static final int HALF_WAY_DELAY = HALF_WAY.length / 2;
  private static final int WINDOW_SAMPLES = 9;

  static final int DELAY_SAMPLES = HALF_WAY_DELAY + WINDOW_SAMPLES - 1;

  private final History re = new History(DELAY_SAMPLES + 4);
  private final History im = new History(DELAY_SAMPLES + 4);
  private final Complex between = new Complex();
  private final SlidingMaximum widen = new SlidingMaximum(WINDOW_SAMPLES);
  private final SymmetricFir smooth = new SymmetricFir(FirDesign.hann(WINDOW_SAMPLES));

  /** Replaces the sample with a delayed one; the ceiling is a power in {@link Decibels} units. */
  void process(Complex sample, int ceiling) {
    re.push(sample.re);
    im.push(sample.im);
    between.set(re.filterSymmetric(HALF_WAY), im.filterSymmetric(HALF_WAY));
    sample.set(re.get(HALF_WAY_DELAY), im.get(HALF_WAY_DELAY));
    int excess = Decibels.ofPower(Math.max(sample.power(), between.power())) - ceiling;
    int reduction = smooth.process(widen.process(Math.max(0, excess)));
    sample.set(re.get(DELAY_SAMPLES), im.get(DELAY_SAMPLES));
    sample.amplify(Decibels.gain(-reduction));
  }
}
