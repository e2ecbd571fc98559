package org.lincompex.air;

import org.lincompex.dsp.ComplexFir;
import org.lincompex.dsp.FirDesign;
import org.lincompex.dsp.Rates;

/**
 * The voice filters of table 1. Their phase is linear, so they have no differential delay. They
 * work on the complex signal at 4 kHz, where they need half the taps and run half as often.
 */
public enum VoiceFilter {
  /**
   * Ends a little above the next, so that the two together keep within 6 dB at the band's edge. It
   * is centred {@link #INPUT_RAISED_HZ} higher than the others.
   */
  BEFORE_COMPRESSOR(40, 18 - VoiceFilter.INPUT_RAISED_HZ),
  AFTER_COMPRESSOR(40, 0),
  /** Has all 6 dB to itself, and so can be shorter. */
  RECEIVING(37, -8);

  /**
   * Keeps from the assessor the bass that the later filters would cut: the far regulator would take
   * its loss for a fade, and make deep voices too loud.
   */
  public static final int INPUT_RAISED_HZ = 30;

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
