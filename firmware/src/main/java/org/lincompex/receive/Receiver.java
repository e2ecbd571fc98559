package org.lincompex.receive;

import static org.lincompex.dsp.Rates.LOOP_SAMPLES_PER_MS;
import static org.lincompex.dsp.Rates.VOICE_SAMPLES_PER_MS;

import org.jspecify.annotations.Nullable;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.ControlLaw;
import org.lincompex.air.Levels;
import org.lincompex.air.Scrambler;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.DelayLine;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.FrequencyShifter;
import org.lincompex.dsp.Ramp;

/** The receiving side, a sample at a time at 8 kHz. Once built, only the audio thread calls it. */
public final class Receiver {
  private static final int SWITCH_SAMPLES = 10 * LOOP_SAMPLES_PER_MS;

  private final VoiceChannel voice;
  private final ControlChannel control;
  private final CalibrationChannel calibration;
  private final FadingRegulator regulator;
  private final DelayLine levelEqualiser;
  private final FrequencyShifter widebandShifter =
      new FrequencyShifter(VoiceChannel.PLAIN_DELAY_SAMPLES);
  private final Ramp expanding = new Ramp(SWITCH_SAMPLES, false);
  private final Ramp bypassing = new Ramp(SWITCH_SAMPLES, false);
  private final Ramp wideband = new Ramp(SWITCH_SAMPLES, false);
  private final int linearGainDb;
  private final long linearGain;
  private ReceiveMode mode = ReceiveMode.AUTO_MUTE;
  private boolean calibrationEnabled = true;
  private boolean started;
  private int calibrationCount;
  private int mistuningMillihertz;
  private int pathDb;
  private int linearSample;

  public Receiver(ChannelSettings settings) {
    this(settings, null);
  }

  public Receiver(ChannelSettings settings, @Nullable Scrambler scrambler) {
    Levels levels = settings.levels();
    int equalisation =
        2 * (int) Math.round(settings.receiveEqualisationMs() * VOICE_SAMPLES_PER_MS);
    voice = new VoiceChannel(settings, scrambler, Math.max(0, equalisation));
    control = new ControlChannel(settings);
    calibration = new CalibrationChannel(settings);
    regulator =
        new FadingRegulator(
            Decibels.FULL_SCALE_POWER + Decibels.of(levels.radioInTestToneDbfs()),
            (int) Math.round(settings.lookAheadMs() * VOICE_SAMPLES_PER_MS));
    int voiceLag = ControlLaw.VOICE_LAG_MS * LOOP_SAMPLES_PER_MS + voice.delaySamples();
    levelEqualiser =
        new DelayLine(
            voiceLag - ControlChannel.DELAY_SAMPLES - equalisation,
            ControlLaw.FLOOR_DBM0 * Decibels.ONE);
    linearGainDb = Decibels.of(levels.lineOutDbfs() - levels.radioInTestToneDbfs());
    linearGain = Decibels.gain(linearGainDb);
  }

  /** Takes a sample from the radio, and returns one for the line. */
  public int process(int radioSample) {
    started = true;
    int sample = FixedPoint.saturate(radioSample);
    calibration.push(sample);
    widebandShifter.push(sample);
    if (control.push(sample)) {
      stepControl();
    }
    int levelDbm0 = levelEqualiser.process(control.levelDbm0());
    int filtered = voice.process(sample);
    if (voice.stepped()) {
      pathDb = regulator.process(voice.outputPower(), levelDbm0, control.isPresent());
    }
    linearSample = Decibels.amplify(filtered, linearGain);
    int expanded = Decibels.amplify(filtered, Decibels.gain(linearGainDb + levelDbm0 - pathDb));
    int output = expanding.blend(bypassing.apply(linearSample), expanded);
    return wideband.isOff()
        ? output
        : wideband.blend(output, Decibels.amplify(widebandShifter.output(), linearGain));
  }

  /** Changes the mode without a click; before the first sample, at once. */
  public void setMode(ReceiveMode newMode) {
    mode = newMode;
    bypassing.set(mode != ReceiveMode.AUTO_MUTE, !started);
    wideband.set(mode == ReceiveMode.WIDEBAND, !started);
  }

  /** With calibration off, formats are still kept off the line, but correct nothing. */
  public void setCalibrationEnabled(boolean enabled) {
    calibrationEnabled = enabled;
  }

  public void setNoiseReduction(boolean on) {}

  public void setTrackTuning(boolean on) {}

  /** The last sample as {@link ReceiveMode#BYPASS} would give it. */
  public int linearSample() {
    return linearSample;
  }

  public boolean isSignalPresent() {
    return control.isPresent();
  }

  /** How many formats have been heard and obeyed. */
  public int calibrationCount() {
    return calibrationCount;
  }

  /** The correction in force: positive when the signal arrives high. */
  public int mistuningMillihertz() {
    return mistuningMillihertz;
  }

  /**
   * Peak envelope power over the noise in 3 kHz, in {@link Decibels} units, if there is a signal.
   */
  public int signalToNoiseDb() {
    return control.signalToNoiseDb();
  }

  /** What the control tone says, in {@link Decibels} units. */
  public int levelDbm0() {
    return control.levelDbm0();
  }

  /** The delay of the voice from the radio to the line, with the options in force. */
  public int delaySamples() {
    return voice.delaySamples();
  }

  private void stepControl() {
    if (calibration.step(voice.inputPower() - 10 * Decibels.power(control.noise()))) {
      voice.restartScrambler(calibration.samplesToEnd());
      control.confirmSignal();
      if (calibrationEnabled) {
        calibrationCount++;
        retune(calibration.mistuningMillihertz());
      }
    }
    control.step(calibration.isInFormat());
    expanding.set(
        control.isPresent() && (mode == ReceiveMode.AUTO_MUTE || mode == ReceiveMode.AUTO_BYPASS));
  }

  private void retune(int millihertz) {
    mistuningMillihertz = millihertz;
    voice.retune(millihertz);
    control.retune(millihertz);
    widebandShifter.setShiftMillihertz(-millihertz);
  }
}
