package org.lincompex.receive.link;

import static org.lincompex.receive.link.ToneRoughness.ROUGHEST;

import org.jetbrains.annotations.ApiStatus;
import org.lincompex.air.Levels;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.SlidingMean;
import org.lincompex.receive.tone.ControlChannel;
import org.lincompex.receive.tone.ToneFilter;

/**
 * Keeps the one estimate of the link's state, which the rest of the receiver consults. It opens on
 * a smooth tone that fits the voice beside it (5.3.5), and stays open through fades.
 */
@ApiStatus.Internal
public final class LinkEstimator {
  private static final int FAINTEST_TONE_DB = -60;
  private static final int WINDOW_STEPS = 128;

  /** Doubt is the window's mean {@link ToneRoughness}, with the penalties below added. */
  private static final int OPENING_DOUBT = 410;

  private static final int HOLDING_DOUBT = 480;
  private static final int UNBROKEN_ROUGHNESS = 200;
  private static final int WEAK_OFFSET_BITS = 3;

  /** How long a tone that has sunk is waited for. */
  private static final int HOLD_STEPS = 4800 / ToneFilter.STEP_MS;

  /**
   * A tone that was switched off is waited for this many times less, which closes the line in 1.5
   * s.
   */
  private static final int HASTE = 4;

  /** The tone cannot be read unless it and its noise together stand this far over the noise. */
  private static final int READABLE = Decibels.of(4.5);

  /** The tracker follows a tone reliably if it is this far above the noise, or is smooth enough. */
  private static final int CLEAR = Decibels.of(8);

  private static final int CLEAR_ROUGHNESS = 300;
  private static final int VOICE_OVER_NOISE = 2;

  /** Longer than the gap between two pulses of a deep voice. */
  private static final int BARE_STEPS = 5;

  /** Noise alone passes for a vowel now and then, but not for this long. */
  private static final int SURE_VOWEL_STEPS = 12;

  private static final int CENTRED_MILLIHERTZ = 15_000;

  /** A harmonic of plain speech can be smooth, but is weak beside the rest of the voice. */
  private static final int WEAK_FROM = Decibels.of(9);

  private static final int WEAK_RANGE = Decibels.of(9);
  private static final int WEAK_DOUBT = 330;

  private final ToneRoughness roughness = new ToneRoughness();
  private final SlidingMean tonePower = new SlidingMean(16);
  private final SwitchOffDetector ending = new SwitchOffDetector();
  private final SlidingMean recentSmoothness = new SlidingMean(16);
  private final SlidingMean smoothness = new SlidingMean(WINDOW_STEPS);
  private final SlidingMean weakness = new SlidingMean(WINDOW_STEPS);
  private final FalseToneScore falseTone = new FalseToneScore();
  private final MissingToneScore missingTone = new MissingToneScore();
  private final int faintestTone;
  private LinkState state = LinkState.ABSENT;
  private long recentRoughness = ROUGHEST;
  private int offsetMillihertz;
  private boolean showsPath;
  private int hold;
  private int bareSteps;
  private int vowelSteps;

  public LinkEstimator(Levels levels) {
    double toneDbfs = levels.radioInTestToneDbfs() - Levels.CONTROL_BELOW_TEST_TONE_DB;
    faintestTone = Decibels.FULL_SCALE_POWER + Decibels.of(toneDbfs + FAINTEST_TONE_DB);
  }

  /** Follows each step of the control channel. */
  public LinkState step(ControlChannel control, VoiceMeter voice, Tuning tuning) {
    long voiceNoise = control.voiceNoisePower();
    long meanTone = tonePower.process(control.tone().power());
    int tone = Decibels.ofPower(meanTone);
    int measured = roughness.process(control.tone(), control.toneMagnitude());
    boolean noTone = isBareCarrier(meanTone, voice.meanPower(), voiceNoise) || tone < faintestTone;
    int rough = noTone ? ROUGHEST : measured;
    recentRoughness = ROUGHEST - recentSmoothness.process(ROUGHEST - rough);
    boolean voiceHeard = voice.meanPower() > VOICE_OVER_NOISE * voiceNoise || voice.isVowel();
    if (tuning != Tuning.IN_FORMAT) {
      // Near the noise one step's frequency strays so far that a resting tone would claim speech.
      int bits = meanTone < 2 * voiceNoise ? WEAK_OFFSET_BITS : 0;
      offsetMillihertz += (roughness.offsetMillihertz() - offsetMillihertz) >> bits;
      falseTone.process(
          offsetMillihertz,
          recentRoughness,
          meanTone,
          voice.isSteady(),
          voice.meanPower(),
          voiceNoise);
      missingTone.process(offsetMillihertz, recentRoughness, meanTone, voice, voiceNoise);
      ending.process(tone - control.noiseInChannel(), recentRoughness, voiceHeard);
      weigh(rough, Decibels.ofPower(voice.meanPower()) - tone, tuning == Tuning.WRONG);
    }
    watchForBareTone(meanTone, voice, voiceNoise);
    state = classify(tuning, tone - control.noiseInChannel(), control.isInCrash(), voiceHeard);
    // Noise alone shows a fade only if the tone has sunk too, and in flutter it is soon over.
    showsPath =
        state == LinkState.FADED
            ? !control.isFluttering()
            : state.hasVoice() && 3 * voice.meanPower() > 4 * voiceNoise;
    return state;
  }

  /** A calibration format has been heard, which proves that a Lincompex terminal is there. */
  public void confirm() {
    hold = HOLD_STEPS;
    ending.reset();
    falseTone.reset();
    missingTone.reset();
  }

  /** The tone has been read off tune for this many steps, so what it claimed says nothing. */
  public void wasMistuned(int steps) {
    falseTone.excuse(steps);
  }

  /** A tone has rested for longer than any vowel lasts, and has then made way for a voice. */
  public void toneRested() {
    missingTone.reset();
  }

  /** Whether the voice channel's level says what the path is doing, for the regulator. */
  public boolean showsPath() {
    return showsPath;
  }

  public LinkState state() {
    return state;
  }

  /** Whether a tone has just been so smooth that nothing can be keying it. */
  public boolean isToneUnbroken() {
    return state.hasTone() && recentRoughness < UNBROKEN_ROUGHNESS;
  }

  private void watchForBareTone(long tone, VoiceMeter voice, long voiceNoise) {
    vowelSteps = voice.isVowel() ? Math.min(SURE_VOWEL_STEPS, vowelSteps + 1) : 0;
    boolean bare =
        tone > voiceNoise
            && voice.power() < VOICE_OVER_NOISE * voiceNoise
            && vowelSteps < SURE_VOWEL_STEPS;
    boolean centred = Math.abs(offsetMillihertz) < CENTRED_MILLIHERTZ;
    bareSteps =
        bare && (centred || bareSteps == BARE_STEPS) ? Math.min(BARE_STEPS, bareSteps + 1) : 0;
  }

  private LinkState classify(Tuning tuning, int toneOverNoise, boolean crash, boolean voiceHeard) {
    if (hold == 0) {
      return LinkState.ABSENT;
    }
    if (ending.hasEnded()) {
      return LinkState.ENDED;
    }
    if (tuning == Tuning.IN_FORMAT || tuning == Tuning.WRONG) {
      return LinkState.NO_LEVEL;
    }
    if (ending.isSilent()) {
      return LinkState.DROPPED;
    }
    if (bareSteps == BARE_STEPS) {
      return LinkState.BARE;
    }
    if (crash) {
      return LinkState.CRASH;
    }
    if (toneOverNoise > READABLE) {
      boolean clear = toneOverNoise > CLEAR || recentRoughness < CLEAR_ROUGHNESS;
      return clear ? LinkState.CLEAR : LinkState.WEAK;
    }
    if (voiceHeard) {
      return LinkState.TONE_LOST;
    }
    return ending.hasDropped() ? LinkState.DROPPED : LinkState.FADED;
  }

  private boolean isBareCarrier(long tone, long voice, long voiceNoise) {
    boolean claimsSpeech = roughness.offsetMillihertz() < FalseToneScore.SPEAKING_BELOW_MILLIHERTZ;
    return claimsSpeech && tone > 4 * voiceNoise && 2 * voice < 3 * voiceNoise;
  }

  private void weigh(int rough, int voiceOverTone, boolean offTune) {
    long doubt = ROUGHEST - smoothness.process(ROUGHEST - rough);
    long weak =
        weakness.process(
            FixedPoint.clamp(voiceOverTone - WEAK_FROM, 0, WEAK_RANGE) * WEAK_DOUBT / WEAK_RANGE);
    boolean established = hold > 0 && !ending.hasEnded();
    boolean evident =
        established
            ? doubt + weak / 2 < HOLDING_DOUBT
            : doubt + weak + falseTone.doubt() + missingTone.doubt() < OPENING_DOUBT;
    if (evident && !offTune) {
      hold = HOLD_STEPS;
      if (!established) {
        ending.reset();
      }
    } else {
      hold = Math.max(0, hold - (ending.hasDropped() || offTune ? HASTE : 1));
    }
  }
}
