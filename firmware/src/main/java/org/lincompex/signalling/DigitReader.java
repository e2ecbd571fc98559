package org.lincompex.signalling;

import org.lincompex.signalling.BreakDetector.Finding;

/**
 * Reads digits from the received tone, a millisecond at a time. Wherever a fade or a dropout could
 * have hidden a pulse or made one, it doubts the number: a refused call costs less than a wrong
 * one.
 */
final class DigitReader {
  /** With neither tone heard for this long, a pulse could be hidden. */
  private static final int HIDING_MS = 30;

  /** A lone pulse is hidden only by a fade that covers its edges too. */
  private static final int HIDING_DIGIT_MS = 40;

  /** Noise can pass for a tone this long, in the middle of a fade. */
  private static final int FLICKER_MS = 15;

  /** Beside pulses this strong, one with no break tone is a dropout and not a fade. */
  private static final int STRONG_OVER_NOISE = 1024;

  /** So is one that differs from them in length by more than this. */
  private static final int LIKENESS_MS = 12;

  private static final int LONG_AGO_MS = 1_000_000;

  private final BreakDetector breaks;
  private final PulseCounter counter = new PulseCounter();
  private final PulseStrengths strengths = new PulseStrengths();
  private int blankMs;
  private int audibleMs;
  private int sincePulseMs;
  private int sinceHidingMs;

  /** As {@link #sinceHidingMs}, when the present break began. */
  private int hidingBeforeBreakMs;

  /** Since the first blank of this pause that came late enough to be a digit; negative if none. */
  private int sinceHiddenDigitMs;

  private int weakestHeard;
  private int heardMs;
  private int inferredMs;
  private boolean blankBeforeDigit;
  private boolean blankAfterDigit;
  private boolean doubtful;

  DigitReader(int nominalAmplitude) {
    breaks = new BreakDetector(nominalAmplitude);
    reset();
  }

  /** Starts on a new number. */
  void reset() {
    counter.reset();
    sincePulseMs = PulseCounter.LONGEST_PERIOD_MS;
    sinceHidingMs = LONG_AGO_MS;
    sinceHiddenDigitMs = -1;
    blankMs = 0;
    doubtful = false;
    startDigit();
  }

  /**
   * Returns the pulses of a digit that is now over, or 0.
   *
   * @param reversing whether the tones carry reversals, which are no pulses
   */
  int tick(int makeAmplitude, int breakAmplitude, boolean reversing) {
    Finding finding = breaks.tick(makeAmplitude, breakAmplitude);
    if (reversing) {
      breaks.reset();
      endPause(0);
    } else if (finding != Finding.NOTHING
        && breaks.lengthMs() >= PulseCounter.SHORTEST_BREAK_MS - 1) {
      takePulse(finding);
    } else {
      watchBlanks();
    }
    int pulses = reversing ? counter.finish() : counter.tick(breaks.isInBreak());
    if (pulses > 0) {
      doubtful |= mayHaveGainedPulse() || mayHaveLostPulse();
      startDigit();
    }
    return pulses;
  }

  /** Stays true until the next reset. */
  boolean isDoubtful() {
    return doubtful || counter.isDoubtful();
  }

  private boolean mayHaveGainedPulse() {
    return inferredMs > 0
        && (weakestHeard >= STRONG_OVER_NOISE || Math.abs(inferredMs - heardMs) > LIKENESS_MS);
  }

  /** One lost within a digit shows in the timing; one lost at either end does not. */
  private boolean mayHaveLostPulse() {
    return (blankBeforeDigit && strengths.couldMissOneBefore())
        || (blankAfterDigit && strengths.couldMissOneAfter());
  }

  private void startDigit() {
    weakestHeard = Integer.MAX_VALUE;
    inferredMs = 0;
    strengths.reset();
  }

  private void takePulse(Finding finding) {
    boolean afterBlank = hidingBeforeBreakMs < PulseCounter.LONGEST_PERIOD_MS;
    if (!counter.isCounting()) {
      blankBeforeDigit = afterBlank;
    }
    counter.count(breaks.lengthMs(), afterBlank);
    strengths.add(breaks.breakOverNoise());
    if (finding == Finding.HEARD) {
      weakestHeard = Math.min(weakestHeard, breaks.breakOverNoise());
      heardMs = breaks.lengthMs();
    } else {
      doubtful |= inferredMs > 0 && Math.abs(inferredMs - breaks.lengthMs()) > LIKENESS_MS;
      inferredMs = breaks.lengthMs();
    }
    blankAfterDigit = false;
    endPause(breaks.lengthMs());
    sinceHidingMs = LONG_AGO_MS;
    sincePulseMs = 0;
    blankMs = 0;
  }

  private void endPause(int agoMs) {
    doubtful |= sinceHiddenDigitMs - agoMs > PulseCounter.DIGIT_GAP_MS + HIDING_DIGIT_MS;
    sinceHiddenDigitMs = -1;
  }

  private void watchBlanks() {
    audibleMs = breaks.isBlank() ? 0 : Math.min(FLICKER_MS, audibleMs + 1);
    blankMs =
        audibleMs == FLICKER_MS ? 0 : Math.min(LONG_AGO_MS, blankMs + (audibleMs == 0 ? 1 : 0));
    sincePulseMs = Math.min(LONG_AGO_MS, sincePulseMs + 1);
    sinceHidingMs = blankMs >= HIDING_MS ? 0 : Math.min(LONG_AGO_MS, sinceHidingMs + 1);
    if (!breaks.isInBreak()) {
      hidingBeforeBreakMs = sinceHidingMs;
    }
    blankAfterDigit |= blankMs >= HIDING_MS && sincePulseMs < PulseCounter.LONGEST_PERIOD_MS;
    if (sinceHiddenDigitMs >= 0) {
      sinceHiddenDigitMs = Math.min(LONG_AGO_MS, sinceHiddenDigitMs + 1);
    } else if (blankMs >= HIDING_DIGIT_MS
        && sincePulseMs > PulseCounter.DIGIT_GAP_MS + HIDING_DIGIT_MS) {
      sinceHiddenDigitMs = 0;
    }
    doubtful |= blankMs > PulseCounter.DIGIT_GAP_MS;
  }
}
