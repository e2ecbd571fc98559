package org.lincompex.privacy;

import org.lincompex.air.LincompexSystem;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.Rates;
import org.lincompex.dsp.Sine;

/**
 * Five equal bands about the middle of the voice channel. Their width divides the sample rate, so
 * that one filter and a short Fourier transform serve all five.
 */
final class BandPlan {
  static final int BANDS = 5;

  /** The band that lies about 0 Hz. */
  static final int MIDDLE = BANDS / 2;

  /** The samples from one value of a band to the next: twice the least rate of the widest. */
  static final int HOP = 4;

  private final int period;
  private final int[] cosines;
  private final int[] sines;

  BandPlan(LincompexSystem system) {
    period = (int) Math.round(BANDS * Rates.VOICE_HZ / (2.0 * system.voiceHalfWidthHz()));
    cosines = new int[period + 1];
    sines = new int[period + 1];
    for (int i = 0; i < cosines.length; i++) {
      int phase = (int) (((long) i << Integer.SIZE) / period);
      cosines[i] = Sine.cos(phase);
      sines[i] = Sine.sin(phase);
    }
  }

  static Complex[] newBands() {
    Complex[] bands = new Complex[BANDS];
    for (int i = 0; i < BANDS; i++) {
      bands[i] = new Complex();
    }
    return bands;
  }

  /** The samples after which the centres of all bands have the same phase again. */
  int period() {
    return period;
  }

  double widthHz() {
    return (double) Rates.VOICE_HZ / period;
  }

  /** The carrier of the band this many above the middle one, in the period's first half. */
  long cos(int bandsUp, int place) {
    return cosines[bandsUp * place];
  }

  long sin(int bandsUp, int place) {
    return sines[bandsUp * place];
  }
}
