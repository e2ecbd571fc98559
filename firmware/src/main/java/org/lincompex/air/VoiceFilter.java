package org.lincompex.air;

import org.lincompex.dsp.ComplexFir;
import org.lincompex.dsp.FirDesign;
import org.lincompex.dsp.Rates;

/**
 * The voice filters of table 1. Their phase is linear, so they have no differential delay. They
 * work on the complex signal at 4 kHz, where they need half the taps and run half as often.
 */
public enum VoiceFilter {
  /** A little wider than the next, so that the two together keep within 6 dB at the band's edge. */
  BEFORE_COMPRESSOR(40, 18),
  AFTER_COMPRESSOR(40, 0),
  /** Has all 6 dB to itself, and so can be shorter. */
  RECEIVING(37, -8);

  /** With the 170 Hz that the mask leaves between pass and stop, this gives 56 dB. */
  private static final double KAISER_BETA = 5.3;

  private final int delaySamples;
  private final int widerHz;

  VoiceFilter(int delaySamples, int widerHz) {
    this.delaySamples = delaySamples;
    this.widerHz = widerHz;
  }

  /** In samples at 4 kHz. */
  public int delaySamples() {
    return delaySamples;
  }

  public ComplexFir build(LincompexSystem system) {
    int halfWidthHz = system.voiceHalfWidthHz() + widerHz;
    return new ComplexFir(
        FirDesign.lowPass(2 * delaySamples + 1, halfWidthHz, Rates.VOICE_HZ, KAISER_BETA), 1);
  }
}
