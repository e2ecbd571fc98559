package org.lincompex.transmit;

import org.lincompex.air.ControlLaw;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.Rates;

/**
 * Fills the transmitter: lifts the compressed voice, slowly and by up to 3 dB, while it is speech.
 * The level of speech always wanders; that of a tone is flat, or steps.
 */
final class SpeechLift {
  private static final int HIGHEST = 3 * Decibels.ONE;
  private static final int FRAME_SAMPLES = 8 * Rates.VOICE_SAMPLES_PER_MS;
  private static final int QUIETEST = (ControlLaw.FLOOR_DBM0 + 5) * Decibels.ONE;
  private static final int FLAT = Decibels.ONE / 16;
  private static final int STEP = 3 * Decibels.ONE;

  /** Longer than the edge of a tone pulse, and than the gap that the assessor leaves after one. */
  private static final int WANDERING_FRAMES = 4;

  private static final int FLAT_FRAMES = 2;
  private static final int RISE_PER_SAMPLE = 12 * Decibels.ONE / Rates.VOICE_HZ;
  private static final int FALL_PER_SAMPLE = 24 * Decibels.ONE / Rates.VOICE_HZ;

  private int untilFrame;
  private int lastLevel;
  private int wanderingFrames;
  private int flatFrames;
  private int lift;

  /** Takes the assessor's level at 4 kHz, and returns the lift. */
  int process(int levelDbm0) {
    if (--untilFrame < 0) {
      untilFrame = FRAME_SAMPLES - 1;
      classify(levelDbm0);
    }
    if (wanderingFrames == WANDERING_FRAMES) {
      lift = Math.min(HIGHEST, lift + RISE_PER_SAMPLE);
    } else if (flatFrames == FLAT_FRAMES) {
      lift = Math.max(0, lift - FALL_PER_SAMPLE);
    }
    return lift;
  }

  /** In a pause the lift holds, as the far regulator does, so the two stay in step. */
  private void classify(int levelDbm0) {
    int change = Math.abs(levelDbm0 - lastLevel);
    boolean audible = levelDbm0 > QUIETEST;
    lastLevel = levelDbm0;
    flatFrames = audible && change < FLAT ? Math.min(FLAT_FRAMES, flatFrames + 1) : 0;
    wanderingFrames =
        audible && change >= FLAT && change < STEP
            ? Math.min(WANDERING_FRAMES, wanderingFrames + 1)
            : 0;
  }
}
