package org.lincompex.air;

import org.lincompex.dsp.Downconverter;
import org.lincompex.dsp.FirDesign;
import org.lincompex.dsp.Rates;
import org.lincompex.dsp.Upconverter;

/**
 * The voice filter of table 1. Its phase is linear, so it has no differential delay. It also leads
 * into or out of the complex signal at 4 kHz, which halves the work of everything between.
 */
public final class VoiceFilter {
  public static final int DELAY_MS = 11;

  /** With the 160 Hz that the mask leaves between pass and stop, this gives 58 dB. */
  private static final double KAISER_BETA = 5.5;

  private VoiceFilter() {}

  public static Downconverter toBaseband(LincompexSystem system) {
    return new Downconverter(system.voiceCentreHz(), taps(system));
  }

  public static Upconverter fromBaseband(LincompexSystem system) {
    return new Upconverter(system.voiceCentreHz(), taps(system));
  }

  private static double[] taps(LincompexSystem system) {
    int length = 2 * DELAY_MS * Rates.LOOP_SAMPLES_PER_MS + 1;
    return FirDesign.lowPass(length, system.voiceHalfWidthHz(), Rates.LOOP_HZ, KAISER_BETA);
  }
}
