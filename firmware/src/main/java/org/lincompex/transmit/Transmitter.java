package org.lincompex.transmit;

import static org.lincompex.dsp.Rates.LOOP_SAMPLES_PER_MS;
import static org.lincompex.dsp.Rates.VOICE_SAMPLES_PER_MS;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lincompex.air.Assessor;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.ControlLaw;
import org.lincompex.air.Levels;
import org.lincompex.air.Scrambler;
import org.lincompex.air.VoiceFilter;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.ComplexDelay;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.DelayLine;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.HalfBandDownconverter;
import org.lincompex.dsp.History;
import org.lincompex.dsp.Oscillator;
import org.lincompex.dsp.PackedComplex;
import org.lincompex.dsp.Ramp;
import org.lincompex.dsp.Rates;
import org.lincompex.dsp.ScaledFir;
import org.lincompex.dsp.Upconverter;

/** The sending side, at 8 kHz. Once built, only the audio thread calls it. */
public final class Transmitter {
  private static final int FLOOR = ControlLaw.FLOOR_DBM0 * Decibels.ONE;

  private static final int INPUT_SAMPLES =
      HalfBandDownconverter.DELAY_SAMPLES + 2 * VoiceFilter.BEFORE_COMPRESSOR.delaySamples();
  private static final int OUTPUT_SAMPLES =
      2 * VoiceFilter.AFTER_COMPRESSOR.delaySamples() + Upconverter.DELAY_SAMPLES;
  private static final int MODE_CHANGE_MS = 20;

  /** A lone channel's peak envelope power is this far over its test tone. */
  private static final int PEAK_OVER_TEST_TONE_DB = Levels.DEFAULT.testToneBelowPepDb();

  private final HalfBandDownconverter downconverter;
  private final ScaledFir inputFilter;
  private final Assessor assessor;
  private final SpeechLift lift = new SpeechLift();
  private final ComplexDelay lookAhead;
  private final @Nullable Scrambler scrambler;
  private final PeakLimiter limiter = new PeakLimiter();
  private final ComplexDelay voiceEqualiser;
  private final ScaledFir outputFilter;
  private final Oscillator toVoiceCentre = new Oscillator(Rates.VOICE_HZ);
  private final Upconverter upconverter;
  private final DelayLine toneEqualiser;
  private final ControlOscillator control;
  private final History line;
  private final Ramp compressing = new Ramp(MODE_CHANGE_MS * VOICE_SAMPLES_PER_MS, true);
  private final Ramp toneRoom = new Ramp(MODE_CHANGE_MS * VOICE_SAMPLES_PER_MS, true);
  private final Ramp wideband = new Ramp(MODE_CHANGE_MS * LOOP_SAMPLES_PER_MS, false);
  private final Ramp speaking = new Ramp(ControlOscillator.EDGE_SAMPLES, true);
  private final Complex voice = new Complex();
  private final long[] block = new long[History.LONGEST_BLOCK];
  private final int[] levels = new int[History.LONGEST_BLOCK / 2];
  private final int[] toneLevels = new int[levels.length + 1];
  private final int linearGainDb;
  private final long linearGain;
  private final int peakAmplitude;
  private final int peakPower;
  private final int peakPowerBesideTone;
  private final int scramblerToAirSamples;
  private final int delaySamples;
  private boolean started;
  private boolean voiceDue = true;
  private int levelDbm0 = FLOOR;

  /**
   * The level that the tone carries. It changes a sample later, as the output filters' delay is
   * odd.
   */
  private int toneDbm0 = FLOOR;

  public Transmitter(ChannelSettings settings) {
    this(settings, null);
  }

  public Transmitter(ChannelSettings settings, @Nullable Scrambler scrambler) {
    this.scrambler = scrambler;
    Levels levels = settings.levels();
    toVoiceCentre.setMillihertz(1000 * VoiceFilter.INPUT_RAISED_HZ);
    inputFilter = VoiceFilter.BEFORE_COMPRESSOR.buildScaled(settings.system());
    outputFilter = VoiceFilter.AFTER_COMPRESSOR.buildScaled(settings.system());
    upconverter = new Upconverter(settings.system().voiceCentreHz());
    control = new ControlOscillator(settings);
    int zeroDbm0Power = Decibels.FULL_SCALE_POWER + Decibels.of(levels.lineInDbfs());
    assessor = new Assessor(zeroDbm0Power, ControlLaw.FLOOR_DBM0, ControlLaw.CEILING_DBM0);
    linearGainDb = Decibels.of(levels.radioOutTestToneDbfs() - levels.lineInDbfs());
    linearGain = Decibels.gain(linearGainDb);
    peakAmplitude = FixedPoint.amplitudeOf(levels.radioOutTestToneDbfs() + PEAK_OVER_TEST_TONE_DB);
    long besideTone = (long) peakAmplitude - control.amplitude();
    peakPower = Decibels.ofPower((long) peakAmplitude * peakAmplitude);
    peakPowerBesideTone = Decibels.ofPower(besideTone * besideTone);

    int lookAheadSamples = (int) Math.round(settings.lookAheadMs() * VOICE_SAMPLES_PER_MS);
    int equalisation = (int) Math.round(settings.transmitEqualisationMs() * VOICE_SAMPLES_PER_MS);
    lookAhead = new ComplexDelay(lookAheadSamples);
    voiceEqualiser = new ComplexDelay(Math.max(0, equalisation));
    int afterCompressor =
        PeakLimiter.DELAY_SAMPLES + (scrambler == null ? 0 : scrambler.delaySamples());
    int toneSamples =
        afterCompressor
            + Math.max(0, -equalisation)
            + OUTPUT_SAMPLES / 2
            - ControlLaw.VOICE_LAG_MS * VOICE_SAMPLES_PER_MS;
    // Holding each 4 kHz level for two samples, and summing frequency into phase, nets no delay.
    toneEqualiser = new DelayLine(toneSamples, FLOOR);
    scramblerToAirSamples =
        PeakLimiter.DELAY_SAMPLES + Math.max(0, equalisation) + OUTPUT_SAMPLES / 2;
    delaySamples =
        INPUT_SAMPLES
            + OUTPUT_SAMPLES
            + 2 * (lookAheadSamples + afterCompressor + Math.max(0, equalisation));
    line = new History(delaySamples + 1);
    downconverter =
        new HalfBandDownconverter(
            settings.system().voiceCentreHz() + VoiceFilter.INPUT_RAISED_HZ, line);
    restartScrambler(scramblerToAirSamples);
  }

  /** Takes a sample from the line, and returns one for the radio. */
  public int process(int lineSample) {
    started = true;
    line.push(FixedPoint.saturate(lineSample));
    if (voiceDue) {
      compress();
      upconverter.first(voice);
    } else {
      upconverter.second(voice);
      toneDbm0 = toneEqualiser.process(levelDbm0);
    }
    voiceDue = !voiceDue;
    limiter.clip(voice);
    int speech = upconverter.mix(voice);
    if (!wideband.isOff()) {
      int linear = Decibels.amplify(line.get(delaySamples), linearGain);
      speech = wideband.blend(speech, FixedPoint.clamp(linear, -peakAmplitude, peakAmplitude));
    }
    speaking.set(!control.silencesVoice());
    return FixedPoint.saturate((long) speaking.apply(speech) + control.process(toneDbm0));
  }

  /**
   * Replaces samples from the line with samples for the radio. The result is that of {@link
   * #process(int)} on each in turn, however the signal is cut into blocks, but comes sooner.
   */
  public void process(int[] samples, int from, int count) {
    Objects.checkFromIndexSize(from, count, samples.length);
    int at = from;
    while (at < from + count) {
      int pairs = Math.min(from + count - at, History.LONGEST_BLOCK) / 2;
      if (pairs > 0 && voiceDue && isSteadyLincompex()) {
        processBlock(samples, at, pairs);
        at += 2 * pairs;
      } else {
        samples[at] = process(samples[at]);
        at++;
      }
    }
  }

  /** Changes the mode without a click; before the first sample, at once. */
  public void setMode(TransmitMode mode) {
    boolean compressed = mode == TransmitMode.LINCOMPEX || mode == TransmitMode.COMPRESS;
    compressing.set(compressed, !started);
    toneRoom.set(compressed, !started);
    wideband.set(mode == TransmitMode.WIDEBAND, !started);
    control.setTone(mode == TransmitMode.LINCOMPEX, !started);
  }

  /** Sends the calibration format, 4 ms from now, unless one is under way. */
  public void calibrate() {
    if (!control.isBusy()) {
      control.startFormat();
      int untilFormatEnds = (ControlOscillator.EDGE_SAMPLES + ControlOscillator.FORMAT_SAMPLES) / 2;
      restartScrambler(scramblerToAirSamples - untilFormatEnds);
    }
  }

  /** Whether a format is under way; whatever voice reaches the output meanwhile is lost. */
  public boolean isCalibrating() {
    return control.isBusy();
  }

  /** The delay of the voice from the line to the radio. */
  public int delaySamples() {
    return delaySamples;
  }

  /** The assessor's level, in {@link Decibels} units. */
  public int levelDbm0() {
    return levelDbm0;
  }

  /** The block form leaves out the cross-fades that a format or a change of mode needs. */
  private boolean isSteadyLincompex() {
    return started
        && control.isSteady()
        && speaking.isOn()
        && compressing.isOn()
        && toneRoom.isOn()
        && wideband.isOff();
  }

  private void processBlock(int[] samples, int from, int pairs) {
    line.pushSaturated(samples, from, 2 * pairs);
    downconverter.output(block, pairs);
    inputFilter.process(block, pairs);
    toVoiceCentre.shift(block, pairs);
    assessor.process(block, pairs, levels);
    levelDbm0 = levels[pairs - 1];
    lookAhead.process(block, pairs);
    compress(pairs);
    if (scrambler != null) {
      scramble(scrambler, pairs);
    }
    limiter.setCeiling(peakPowerBesideTone);
    limiter.process(block, pairs);
    voiceEqualiser.process(block, pairs);
    outputFilter.process(block, pairs);
    upconverter.interpolate(block, pairs);
    limiter.clip(block, 2 * pairs);
    upconverter.mix(block, samples, from, 2 * pairs);
    addTone(samples, from, pairs);
  }

  private void compress(int count) {
    for (int i = 0; i < count; i++) {
      long gain = Decibels.gain(linearGainDb + lift.process(levels[i]) - levels[i]);
      block[i] = PackedComplex.amplify(block[i], gain);
    }
  }

  private void scramble(Scrambler device, int count) {
    for (int i = 0; i < count; i++) {
      voice.setPacked(block[i]);
      device.process(voice);
      block[i] = voice.packed();
    }
  }

  private void addTone(int[] samples, int from, int pairs) {
    toneLevels[0] = toneDbm0;
    for (int i = 0; i < pairs; i++) {
      toneLevels[i + 1] = toneEqualiser.process(levels[i]);
    }
    toneDbm0 = toneLevels[pairs];
    control.addTo(samples, from, pairs, toneLevels);
  }

  private void compress() {
    downconverter.output(voice);
    inputFilter.process(voice);
    toVoiceCentre.advance();
    toVoiceCentre.shift(voice);
    levelDbm0 = assessor.process(voice.power());
    lookAhead.process(voice);
    voice.amplify(
        Decibels.gain(linearGainDb + compressing.apply(lift.process(levelDbm0) - levelDbm0)));
    if (scrambler != null) {
      scrambler.process(voice);
    }
    limiter.setCeiling(toneRoom.blend(peakPower, peakPowerBesideTone));
    limiter.process(voice);
    voiceEqualiser.process(voice);
    outputFilter.process(voice);
  }

  private void restartScrambler(int ageSamples) {
    if (scrambler != null) {
      scrambler.restart(ageSamples);
    }
  }
}
