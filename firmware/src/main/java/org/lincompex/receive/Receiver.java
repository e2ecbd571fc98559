package org.lincompex.receive;

import static org.lincompex.dsp.Rates.LOOP_SAMPLES_PER_MS;
import static org.lincompex.dsp.Rates.VOICE_SAMPLES_PER_MS;
import static org.lincompex.receive.tone.ToneFilter.STEP_SAMPLES;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.ControlLaw;
import org.lincompex.air.Levels;
import org.lincompex.air.Scrambler;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.FrequencyShifter;
import org.lincompex.dsp.History;
import org.lincompex.dsp.Ramp;
import org.lincompex.receive.blanker.NoiseBlanker;
import org.lincompex.receive.link.LevelGuard;
import org.lincompex.receive.link.LinkEstimator;
import org.lincompex.receive.link.LinkState;
import org.lincompex.receive.link.Tuning;
import org.lincompex.receive.link.VoiceMeter;
import org.lincompex.receive.noise.LinkClues;
import org.lincompex.receive.noise.NoiseReducer;
import org.lincompex.receive.noise.VoiceCleaner;
import org.lincompex.receive.tone.ControlChannel;
import org.lincompex.receive.tone.ToneFilter;
import org.lincompex.receive.tuning.Tuner;
import org.lincompex.receive.voice.Expander;
import org.lincompex.receive.voice.FadingRegulator;
import org.lincompex.receive.voice.VoiceChannel;

/** The receiving side, at 8 kHz. Once built, only the audio thread calls it. */
public final class Receiver {
  private static final int SWITCH_SAMPLES = 10 * LOOP_SAMPLES_PER_MS;
  private static final int SHARE_BITS = 16;

  private final History radio;
  private final NoiseBlanker blanker;
  private final VoiceChannel voice;
  private final ControlChannel control;
  private final Tuner tuner;
  private final VoiceMeter voiceMeter = new VoiceMeter();
  private final LinkEstimator link;
  private final LevelGuard guard = new LevelGuard();
  private final boolean scrambled;
  private final FadingRegulator regulator;
  private final Expander expander;
  private final VoiceCleaner cleaner;
  private final LinkClues clues = new LinkClues();
  private final Ramp delaySettled = new Ramp(SWITCH_SAMPLES, true);
  private final FrequencyShifter widebandShifter;
  private final Ramp expanding = new Ramp(SWITCH_SAMPLES, false);
  private final Ramp bypassing = new Ramp(SWITCH_SAMPLES, false);
  private final Ramp wideband = new Ramp(SWITCH_SAMPLES, false);
  private final int[] blockVoice = new int[History.LONGEST_BLOCK];
  private final int levelLeadSamples;
  private final int linearGainDb;
  private final long linearGain;
  private ReceiveMode mode = ReceiveMode.AUTO_MUTE;
  private boolean noiseReduction;
  private boolean cleaning;
  private int settlingSamples;
  private long samplesHeard;
  private int mistuningMillihertz;

  public Receiver(ChannelSettings settings) {
    this(settings, null);
  }

  public Receiver(ChannelSettings settings, @Nullable Scrambler scrambler) {
    this(settings, scrambler, new NoiseReducer(settings.levels()));
  }

  Receiver(ChannelSettings settings, @Nullable Scrambler scrambler, VoiceCleaner cleaner) {
    this.cleaner = cleaner;
    Levels nominal = settings.levels();
    int equalisation =
        2 * (int) Math.round(settings.receiveEqualisationMs() * VOICE_SAMPLES_PER_MS);
    radio = new History(ToneFilter.LENGTH);
    blanker = new NoiseBlanker(nominal, radio);
    widebandShifter = new FrequencyShifter(VoiceChannel.PLAIN_DELAY_SAMPLES, radio);
    voice = new VoiceChannel(settings, radio, voiceMeter, scrambler, Math.max(0, equalisation));
    control = new ControlChannel(settings, radio);
    tuner = new Tuner(settings, radio);
    link = new LinkEstimator(nominal);
    scrambled = scrambler != null;
    regulator =
        new FadingRegulator(
            Decibels.FULL_SCALE_POWER + Decibels.of(nominal.radioInTestToneDbfs()),
            settings.lookAheadMs());
    levelLeadSamples =
        ControlChannel.DELAY_SAMPLES + equalisation - ControlLaw.VOICE_LAG_MS * LOOP_SAMPLES_PER_MS;
    expander = new Expander(voice.delaySamples() - levelLeadSamples);
    linearGainDb = Decibels.of(nominal.lineOutDbfs() - nominal.radioInTestToneDbfs());
    linearGain = Decibels.gain(linearGainDb);
  }

  /** Takes a sample from the radio, and returns one for the line. */
  public int process(int radioSample) {
    samplesHeard++;
    boolean stepDue = control.push(FixedPoint.saturate(radioSample));
    blanker.process();
    if (stepDue) {
      stepControl();
    }
    int filtered = voice.process();
    if (voice.stepped()) {
      tuner.hearVoice(voice.filtered());
    }
    if (expander.isDue()) {
      regulate(voice.takeComingPower());
    }
    int output = restore(filtered);
    if (noiseReduction != cleaning || !delaySettled.isOn()) {
      switchNoiseReduction();
      output = delaySettled.apply(output);
    }
    return wideband.isOff()
        ? output
        : wideband.blend(output, Decibels.amplify(widebandShifter.output(), linearGain));
  }

  /**
   * Replaces samples from the radio with samples for the line. The result is that of {@link
   * #process(int)} on each in turn, however the signal is cut into blocks, but comes sooner.
   */
  public void process(int[] samples, int from, int count) {
    Objects.checkFromIndexSize(from, count, samples.length);
    int end = from + count;
    int at = from;
    while (at < end) {
      int quiet =
          control.isBetweenSteps() && isSteady()
              ? blanker.readAhead(samples, at, Math.min(end - at, History.LONGEST_BLOCK))
              : 0;
      if (quiet >= STEP_SAMPLES) {
        at += processSteps(samples, at, quiet - quiet % STEP_SAMPLES);
      } else {
        samples[at] = process(samples[at]);
        at++;
      }
    }
  }

  /** Changes the mode without a click; before the first sample, at once. */
  public void setMode(ReceiveMode newMode) {
    mode = newMode;
    bypassing.set(mode != ReceiveMode.AUTO_MUTE, samplesHeard == 0 || expanding.isOn());
    wideband.set(mode == ReceiveMode.WIDEBAND, samplesHeard == 0);
  }

  /**
   * With calibration off, formats are still kept off the line but correct nothing, and a signal
   * that is plainly off tune is not expanded.
   */
  public void setCalibrationEnabled(boolean enabled) {
    tuner.setEnabled(enabled);
  }

  /** Noise reduction adds delay, so a change while running leaves a short, smooth gap. */
  public void setNoiseReduction(boolean on) {
    noiseReduction = on;
    if (samplesHeard == 0) {
      cleaning = on;
    }
  }

  /** Has no effect with privacy, which hides the harmonics that it goes by. */
  public void setTrackTuning(boolean on) {
    tuner.setTracking(on && !scrambled);
  }

  /**
   * Takes over the correction of the receiver that this one replaces: the radios have not moved.
   */
  public void keepTuningOf(Receiver replaced) {
    if (replaced.mistuningMillihertz != 0) {
      tuner.adopt(replaced.mistuningMillihertz);
      retune();
    }
  }

  /**
   * The voice as it left the filter, at 4 kHz about the band's centre, before privacy and noise
   * reduction; null on every other sample.
   */
  public @Nullable Complex airVoice() {
    return voice.stepped() ? voice.filtered() : null;
  }

  /** Whether there is a usable Lincompex signal, or was until a fade that may yet pass. */
  public boolean isSignalPresent() {
    return link.state().isPresent();
  }

  /** How many formats have been heard and obeyed. */
  public int calibrationCount() {
    return tuner.formatCount();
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

  /** The delay of the voice from the radio to the line, with the options in force. */
  public int delaySamples() {
    return voice.delaySamples() + (cleaning ? NoiseReducer.DELAY_SAMPLES : 0);
  }

  /** The block form leaves out privacy, the wideband path and the switching of noise reduction. */
  private boolean isSteady() {
    return !scrambled && wideband.isOff() && noiseReduction == cleaning && delaySettled.isOn();
  }

  /**
   * Filters the voice for whole steps at once, and then follows it with the control channel. If
   * that retunes the receiver, the rest of the voice was filtered wrongly, and is taken back.
   *
   * @return how many samples are done
   */
  private int processSteps(int[] samples, int from, int count) {
    radio.pushSaturated(samples, from, count);
    voice.processBlock(blockVoice, count);
    radio.takeBack(count);
    int filteredMillihertz = mistuningMillihertz;
    int done = 0;
    for (; done < count && mistuningMillihertz == filteredMillihertz; done += STEP_SAMPLES) {
      processStep(done);
    }
    if (done < count) {
      voice.takeBack(count - done);
    }
    System.arraycopy(blockVoice, 0, samples, from, done);
    return done;
  }

  /** The gain is aimed before each millisecond's last sample, and the control steps just before. */
  private void processStep(int from) {
    samplesHeard += STEP_SAMPLES;
    radio.pushAgain(STEP_SAMPLES);
    voice.hearStep(from);
    tuner.hearVoice(voice.blockFiltered(), from / 2, STEP_SAMPLES / 2);
    int half = from + LOOP_SAMPLES_PER_MS;
    restore(from, LOOP_SAMPLES_PER_MS - 1);
    regulate(voice.comingPower(from));
    restore(half - 1, LOOP_SAMPLES_PER_MS);
    stepControl();
    regulate(voice.comingPower(half));
    restore(from + STEP_SAMPLES - 1, 1);
  }

  private void restore(int from, int count) {
    if (!cleaning && expanding.isOn()) {
      expander.expand(blockVoice, from, count);
      return;
    }
    for (int at = from; at < from + count; at++) {
      blockVoice[at] = restore(blockVoice[at]);
    }
  }

  private int restore(int filtered) {
    return cleaning ? clean(filtered) : expand(filtered);
  }

  private int expand(int filtered) {
    int expanded = Decibels.amplify(filtered, expander.nextGain());
    return expanding.isOn()
        ? expanded
        : expanding.blend(bypassing.apply(Decibels.amplify(filtered, linearGain)), expanded);
  }

  /** The voice is expanded after it is cleaned, so here the ramps blend gains and not samples. */
  private int clean(int filtered) {
    long gain = expander.nextGain();
    if (!expanding.isOn()) {
      long otherwise = (linearGain * bypassing.apply(1 << SHARE_BITS)) >> SHARE_BITS;
      gain = otherwise + (((gain - otherwise) * expanding.apply(1 << SHARE_BITS)) >> SHARE_BITS);
    }
    return cleaner.process(filtered, gain, clues);
  }

  private void switchNoiseReduction() {
    boolean blockEnds = samplesHeard % NoiseReducer.BLOCK_SAMPLES == 0;
    if (noiseReduction != cleaning && delaySettled.isOff() && blockEnds) {
      cleaning = noiseReduction;
      // What the reducer heard before the break must be flushed out.
      settlingSamples = cleaning ? NoiseReducer.DELAY_SAMPLES : 0;
    }
    settlingSamples = Math.max(0, settlingSamples - 1);
    delaySettled.set(noiseReduction == cleaning && settlingSamples == 0);
  }

  private void regulate(long comingPower) {
    int levelDbm0 = expander.comingLevelDbm0(voice.delaySamples() - levelLeadSamples);
    int pathDb = regulator.process(comingPower, levelDbm0, link.showsPath());
    clues.setToldDbm0(levelDbm0);
    expander.aimAt(linearGainDb + levelDbm0 - pathDb);
  }

  private void stepControl() {
    voiceMeter.step(voice.takeInputPower(), control.voiceNoisePower());
    if (tuner.step(control, voiceMeter, link)) {
      voice.restartScrambler(tuner.samplesToFormatEnd());
      link.confirm();
    }
    retune();
    Tuning tuning = tuner.tuning(control.hasCarrier() || blanker.isSparking());
    control.step(tuning == Tuning.IN_FORMAT);
    LinkState state = link.step(control, voiceMeter, tuning);
    expander.glideTo(guard.process(control.levelDbm0(), state, tuning, voiceMeter.isVowel()));
    if (state == LinkState.ENDED || state == LinkState.NO_LEVEL || !state.isPresent()) {
      regulator.forgetFade();
    }
    regulator.setFluttering(control.isFluttering());
    boolean expand =
        state.isPresent() && (mode == ReceiveMode.AUTO_MUTE || mode == ReceiveMode.AUTO_BYPASS);
    expanding.set(expand);
    if (cleaning) {
      clues.step(control, state, expand);
    }
  }

  private void retune() {
    if (tuner.correctionMillihertz() == mistuningMillihertz) {
      return;
    }
    mistuningMillihertz = tuner.correctionMillihertz();
    voice.retune(mistuningMillihertz);
    control.retune(mistuningMillihertz);
    widebandShifter.setShiftMillihertz(-mistuningMillihertz);
  }
}
