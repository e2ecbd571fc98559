package org.lincompex.transmit;

import static org.lincompex.dsp.Rates.LOOP_SAMPLES_PER_MS;

import org.lincompex.air.CalibrationFormat;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.ControlLaw;
import org.lincompex.air.Levels;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.History;
import org.lincompex.dsp.Oscillator;
import org.lincompex.dsp.Ramp;
import org.lincompex.dsp.Rates;

/** The control tone (5.2.2), and the calibration format that takes its place on request (5.2.3). */
final class ControlOscillator {
  static final int EDGE_SAMPLES = 4 * LOOP_SAMPLES_PER_MS;
  static final int FORMAT_SAMPLES = CalibrationFormat.LENGTH_MS * LOOP_SAMPLES_PER_MS;

  /** The voice and the tone's frequency take one edge to make way, and one to come back. */
  private static final int IDLE = FORMAT_SAMPLES + EDGE_SAMPLES;

  private final Oscillator oscillator = new Oscillator(Rates.LOOP_HZ);
  private final Ramp keying = new Ramp(EDGE_SAMPLES, true);
  private final Ramp centred = new Ramp(EDGE_SAMPLES, false);
  private final int[] blockMillihertz = new int[History.LONGEST_BLOCK / 2 + 1];
  private final CalibrationFormat format;
  private final int centreMillihertz;
  private final int amplitude;
  private boolean toneWanted = true;

  /** Samples since the format's first instant. */
  private int formatAge = IDLE;

  ControlOscillator(ChannelSettings settings) {
    format = settings.calibration();
    centreMillihertz = 1000 * settings.system().controlCentreHz();
    amplitude =
        FixedPoint.amplitudeOf(
            settings.levels().radioOutTestToneDbfs() - Levels.CONTROL_BELOW_TEST_TONE_DB);
  }

  int amplitude() {
    return amplitude;
  }

  void setTone(boolean wanted, boolean atOnce) {
    toneWanted = wanted;
    if (atOnce) {
      keying.jump(wanted);
    }
  }

  /** The format's first instant is one edge from now. */
  void startFormat() {
    formatAge = -EDGE_SAMPLES;
  }

  boolean isBusy() {
    return formatAge < IDLE;
  }

  boolean silencesVoice() {
    return formatAge < FORMAT_SAMPLES;
  }

  /** Whether the tone is fully on, with no format under way. */
  boolean isSteady() {
    return !isBusy() && toneWanted && keying.isOn();
  }

  int process(int levelDbm0) {
    return isSteady() ? steady(levelDbm0) : keyed(ControlLaw.offsetMillihertz(levelDbm0));
  }

  /**
   * The block form, while the tone {@link #isSteady}, which adds the tone to the voice. The first
   * sample carries the first level, and each later two the next.
   */
  void addTo(int[] samples, int from, int pairs, int[] levelsDbm0) {
    for (int i = 0; i < pairs + 1; i++) {
      blockMillihertz[i] = millihertz(levelsDbm0[i]);
    }
    oscillator.addTo(samples, from, pairs, blockMillihertz, amplitude);
  }

  private int steady(int levelDbm0) {
    oscillator.setMillihertz(millihertz(levelDbm0));
    return oscillator.sample(amplitude);
  }

  private int millihertz(int levelDbm0) {
    return centreMillihertz + ControlLaw.offsetMillihertz(levelDbm0);
  }

  private int keyed(int offsetMillihertz) {
    // An edge is centred on its instant, so it starts half of its length early.
    int keyingAge = formatAge + EDGE_SAMPLES / 2;
    boolean inFormat = keyingAge >= 0 && keyingAge < FORMAT_SAMPLES;
    keying.set(inFormat ? format.isOn(keyingAge / LOOP_SAMPLES_PER_MS) : toneWanted);
    centred.set(silencesVoice());
    formatAge = Math.min(IDLE, formatAge + 1);
    oscillator.setMillihertz(centreMillihertz + centred.blend(offsetMillihertz, 0));
    return oscillator.sample(keying.apply(amplitude));
  }
}
