package org.lincompex.receive.link;

import org.lincompex.dsp.Complex;
import org.lincompex.dsp.History;
import org.lincompex.dsp.Sine;
import org.lincompex.receive.tone.ToneFilter;

/**
 * How unlike a control tone the control channel is, from the bends in its envelope and its phase.
 * Fading and the tone's own modulation bend them slowly; noise, speech and data do not.
 */
final class ToneRoughness {
  /** The top of the scale. Noise averages about 0.65 of it, and the weakest usable tone 0.34. */
  static final int ROUGHEST = 1000;

  private static final int NEAR_STEPS = 2;
  private static final int FAR_STEPS = 6;

  private final History envelope = new History(2 * FAR_STEPS + 1);
  private final History phase = new History(2 * NEAR_STEPS + 1);

  int process(Complex sample, int magnitude) {
    envelope.push(magnitude);
    phase.push(Sine.angle(sample.re, sample.im));
    long phaseBend =
        Math.abs((long) (phase.get(0) - 2 * phase.get(NEAR_STEPS) + phase.get(2 * NEAR_STEPS)));
    int phaseRoughness = (int) Math.min(ROUGHEST, phaseBend * ROUGHEST / Sine.QUARTER_TURN);
    return (envelopeRoughness(NEAR_STEPS) + envelopeRoughness(FAR_STEPS) + phaseRoughness) / 3;
  }

  /** How far above the centre the strongest signal in the channel is, at this instant. */
  int offsetMillihertz() {
    return Sine.millihertz(phase.get(0) - phase.get(1), ToneFilter.RATE_HZ);
  }

  private int envelopeRoughness(int steps) {
    long ends = (long) envelope.get(0) + envelope.get(2 * steps);
    long middle = 2L * envelope.get(steps);
    return (int) Math.min(ROUGHEST, 3 * ROUGHEST * Math.abs(ends - middle) / (ends + middle + 1));
  }
}
