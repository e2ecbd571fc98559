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
  private static final int HIDING_DIGIT_MS = 50;

  /** How far the break tone must be over the noise not to fade out by the next pulse. */
  private static final int SAFE_OVER_NOISE = 128;

  /** Beside pulses this strong, one with no break tone is a dropout and not a fade. */
  private static final int STRONG_OVER_NOISE = 256;

  private static final int LONG_AGO_MS = 1_000_000;

  private final BreakDetector breaks;
  private final PulseCounter counter = new PulseCounter();
  private int blankMs;
  private int sincePulseMs;
  private int sinceHidingMs;

  /** As {@link #sinceHidingMs}, when the present break began. */
  private int hidingBeforeBreakMs;

  /** Since the first blank of this pause that came late enough to be a digit; negative if none. */
  private int sinceHiddenDigitMs;

  private int weakestHeard;
  private boolean anyInferred;
  private boolean blankNearDigit;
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
      doubtful |=
          (anyInferred && weakestHeard >= STRONG_OVER_NOISE)
              || (blankNearDigit && weakestHeard < SAFE_OVER_NOISE);
      startDigit();
    }
    return pulses;
  }

  /** Stays true until the next reset. */
  boolean isDoubtful() {
    return doubtful || counter.isDoubtful();
  }

  private void startDigit() {
    weakestHeard = Integer.MAX_VALUE;
    anyInferred = false;
    blankNearDigit = false;
  }

  private void takePulse(Finding finding) {
    counter.count(breaks.lengthMs());
    if (finding == Finding.HEARD) {
      weakestHeard = Math.min(weakestHeard, breaks.breakOverNoise());
    } else {
      anyInferred = true;
    }
    blankNearDigit |= hidingBeforeBreakMs < PulseCounter.LONGEST_PERIOD_MS;
    endPause(breaks.lengthMs());
    sinceHidingMs = LONG_AGO_MS;
    sincePulseMs = 0;
  }

  private void endPause(int agoMs) {
    doubtful |= sinceHiddenDigitMs - agoMs > PulseCounter.DIGIT_GAP_MS + HIDING_DIGIT_MS;
    sinceHiddenDigitMs = -1;
  }

  private void watchBlanks() {
    blankMs = breaks.isBlank() ? Math.min(LONG_AGO_MS, blankMs + 1) : 0;
    sincePulseMs = Math.min(LONG_AGO_MS, sincePulseMs + 1);
    sinceHidingMs = blankMs >= HIDING_MS ? 0 : Math.min(LONG_AGO_MS, sinceHidingMs + 1);
    if (!breaks.isInBreak()) {
      hidingBeforeBreakMs = sinceHidingMs;
    }
    blankNearDigit |=
        blankMs >= HIDING_MS
            && counter.isCounting()
            && sincePulseMs < PulseCounter.LONGEST_PERIOD_MS;
    if (sinceHiddenDigitMs >= 0) {
      sinceHiddenDigitMs = Math.min(LONG_AGO_MS, sinceHiddenDigitMs + 1);
    } else if (blankMs >= HIDING_DIGIT_MS
        && sincePulseMs > PulseCounter.DIGIT_GAP_MS + HIDING_DIGIT_MS) {
      sinceHiddenDigitMs = 0;
    }
    doubtful |= blankMs > PulseCounter.DIGIT_GAP_MS;
  }
}
