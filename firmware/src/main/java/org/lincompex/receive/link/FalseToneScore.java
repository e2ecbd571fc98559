package org.lincompex.receive.link;

import static org.lincompex.receive.link.ToneRoughness.ROUGHEST;

import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.History;

/**
 * Scores how often a tone has lately behaved as no Lincompex control tone would. A modem's tones
 * and Morse can be just as smooth, but their frequency stands for speech when there is no voice
 * beside them, or for no possible level. Powers are linear.
 */
final class FalseToneScore {
  static final int SPEAKING_BELOW_MILLIHERTZ = 40_000;
  private static final int PAST_IDLE_MILLIHERTZ = 115_000;
  private static final int PAST_OVERLOAD_MILLIHERTZ = 90_000;
  private static final int FRACTION_BITS = 12;
  private static final long WORST = (4L * ROUGHEST) << FRACTION_BITS;

  /** Time constants, as powers of two in steps. */
  private static final int RECENT_BITS = 8;

  private static final int ACQUITTAL_BITS = 4;
  private static final int MEMORY_BITS = 12;

  /**
   * If tone and voice are as steady as a test set's, even the faintest voice counts (5.3.1.2.1).
   */
  private static final int STEADY_ROUGHNESS = 30;

  private static final int TONE_OVER_FAINTEST_VOICE = 2000;

  /**
   * A missing voice can be noticed only if the tone is this far above the voice channel's noise.
   */
  private static final int TELLING_TONE = 12;

  /** Real speech scores up to this in the gaps between its syllables, so this much is excused. */
  private static final int EXCUSED = 400;

  /** In this many steps without blame, nearly all of a score is forgotten. */
  private static final int FORGETTING_STEPS = 2 << RECENT_BITS;

  private final History earlier = new History(FORGETTING_STEPS);
  private long recent;

  /** The score from when the signal was last strong enough to judge. It is kept through a fade. */
  private long remembered;

  /**
   * Takes one step of the control channel.
   *
   * @param roughness the tone's mean {@link ToneRoughness}, over the same time as the mean powers
   * @param voiceSteady whether the voice's power is as constant as a test tone's
   */
  void process(
      int offsetMillihertz,
      long roughness,
      long tone,
      boolean voiceSteady,
      long voice,
      long voiceNoise) {
    earlier.push((int) recent);
    boolean pastIdle = offsetMillihertz > PAST_IDLE_MILLIHERTZ && tone > voiceNoise;
    boolean pastOverload = offsetMillihertz < -PAST_OVERLOAD_MILLIHERTZ && tone > voiceNoise;
    boolean testSet =
        roughness < STEADY_ROUGHNESS
            && voiceSteady
            && voice > Math.max(tone / TONE_OVER_FAINTEST_VOICE, 2 * voiceNoise);
    if (testSet && !pastIdle && !pastOverload) {
      recent = FixedPoint.approach(recent, 0, ACQUITTAL_BITS);
      remembered = recent;
      return;
    }
    boolean claimsSpeech = offsetMillihertz < SPEAKING_BELOW_MILLIHERTZ && tone > voiceNoise / 2;
    boolean voiceless = (claimsSpeech || pastIdle) && voice - voiceNoise < tone / 8;
    recent = FixedPoint.approach(recent, voiceless || pastOverload ? WORST : 0, RECENT_BITS);
    boolean telling = tone > TELLING_TONE * voiceNoise || voice > 2 * tone + 4 * voiceNoise;
    remembered = telling ? recent : FixedPoint.approach(remembered, 0, MEMORY_BITS);
  }

  /** Takes back what these last steps have added, but not what the signal did before them. */
  void excuse(int steps) {
    int left = FORGETTING_STEPS - steps;
    long before = left > 0 ? (long) earlier.get(steps) * left / FORGETTING_STEPS : 0;
    recent = Math.min(recent, before);
    remembered = recent;
  }

  void reset() {
    recent = 0;
    remembered = 0;
  }

  /** In the units of {@link ToneRoughness}. */
  long doubt() {
    return Math.max(recent >> FRACTION_BITS, (remembered >> FRACTION_BITS) - EXCUSED);
  }
}
