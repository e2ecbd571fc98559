package org.lincompex.signalling;

import static org.lincompex.dsp.Rates.LOOP_SAMPLES_PER_MS;

import org.lincompex.dsp.Oscillator;
import org.lincompex.dsp.Ramp;
import org.lincompex.dsp.Rates;

/** Puts the signalling tone in the place of the line's speech. Its phase never jumps. */
final class SignalSender {
  /** What the voice channel carries. */
  enum Output {
    SPEECH,
    SILENCE,
    MAKE,
    BREAK
  }

  private static final int EDGE_SAMPLES = LOOP_SAMPLES_PER_MS;

  private final Oscillator tone = new Oscillator(Rates.LOOP_HZ);
  private final Ramp speaking = new Ramp(EDGE_SAMPLES, true);
  private final Ramp sounding = new Ramp(EDGE_SAMPLES, false);
  private final int frequencyHz;
  private final int amplitude;
  private long sinceToneMs = Integer.MAX_VALUE;

  SignalSender(int frequencyHz, int amplitude) {
    this.frequencyHz = frequencyHz;
    this.amplitude = amplitude;
  }

  /** To be called once a millisecond. */
  void set(Output output) {
    boolean on = output == Output.MAKE || output == Output.BREAK;
    speaking.set(output == Output.SPEECH);
    sounding.set(on);
    sinceToneMs = on ? 0 : sinceToneMs + 1;
    if (on) {
      int shiftHz = output == Output.MAKE ? DiallingSettings.SHIFT_HZ : -DiallingSettings.SHIFT_HZ;
      tone.setMillihertz(1000 * (frequencyHz + shiftHz));
    }
  }

  boolean hasSoundedWithin(int ms) {
    return sinceToneMs < ms;
  }

  int process(int lineSample) {
    return speaking.apply(lineSample)
        + (sounding.isOff() ? 0 : sounding.apply(tone.sample(amplitude)));
  }
}
