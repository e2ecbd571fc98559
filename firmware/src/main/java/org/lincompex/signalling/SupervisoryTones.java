package org.lincompex.signalling;

import static org.lincompex.dsp.Rates.LOOP_SAMPLES_PER_MS;

import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.Oscillator;
import org.lincompex.dsp.Ramp;
import org.lincompex.dsp.Rates;

/** What the exchange's end adds to the way back: low tones moved up, and its own refusal tone. */
final class SupervisoryTones {
  private static final int TONE_HZ = 425;
  private static final int REFUSAL_DBM0 = -10;

  /** Anything quieter is taken for hum. */
  private static final int QUIETEST_DBM0 = -30;

  private static final int REFUSAL_PERIOD_SAMPLES = 500 * LOOP_SAMPLES_PER_MS;

  private final Oscillator tone = new Oscillator(Rates.LOOP_HZ);
  private final Ramp sounding = new Ramp(5 * LOOP_SAMPLES_PER_MS, false);
  private final LowToneDetector lowTone;
  private final int refusalAmplitude;
  private int amplitude;
  private int intoRefusalPeriod;

  SupervisoryTones(double zeroDbm0Dbfs) {
    tone.setMillihertz(1000 * TONE_HZ);
    lowTone = new LowToneDetector(FixedPoint.amplitudeOf(zeroDbm0Dbfs + QUIETEST_DBM0));
    refusalAmplitude = FixedPoint.amplitudeOf(zeroDbm0Dbfs + REFUSAL_DBM0);
  }

  int process(int lineSample, CallState state) {
    // The detector runs on between calls, or the next would begin with the last one's tone.
    int wanted = lowTone.process(lineSample);
    if (state == CallState.REFUSED) {
      intoRefusalPeriod = (intoRefusalPeriod + 1) % REFUSAL_PERIOD_SAMPLES;
      wanted = intoRefusalPeriod < REFUSAL_PERIOD_SAMPLES / 2 ? refusalAmplitude : 0;
    } else if (state == CallState.IDLE) {
      wanted = 0;
    }
    amplitude = wanted > 0 ? wanted : amplitude;
    sounding.set(wanted > 0);
    return sounding.isOff()
        ? lineSample
        : FixedPoint.saturate((long) lineSample + sounding.apply(tone.sample(amplitude)));
  }
}
