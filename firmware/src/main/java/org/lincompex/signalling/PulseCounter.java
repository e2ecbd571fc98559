package org.lincompex.signalling;

/**
 * Counts dial pulses into digits, a millisecond at a time, and doubts any that no dial would make.
 */
final class PulseCounter {
  static final int SHORTEST_BREAK_MS = 25;
  static final int LONGEST_PERIOD_MS = 140;

  /** After this much make, the digit is over. */
  static final int DIGIT_GAP_MS = 400;

  private static final int LONGEST_BREAK_MS = 120;
  private static final int SHORTEST_PERIOD_MS = 55;

  /** How far the pulses on either side of a hidden one may be from their places. */
  private static final int SLACK_MS = 25;

  private int pulses;
  private int sinceEndMs;
  private int lastBreakMs;
  private boolean doubtful;

  void reset() {
    pulses = 0;
    doubtful = false;
  }

  /**
   * Takes a break that has just ended.
   *
   * @param afterFade whether a fade since the last one could have hidden another
   */
  void count(int breakMs, boolean afterFade) {
    int periodMs = lastBreakMs + sinceEndMs - breakMs;
    boolean outOfStep =
        pulses > 0 && (periodMs < SHORTEST_PERIOD_MS || periodMs > LONGEST_PERIOD_MS);
    if (outOfStep && afterFade && Math.abs(periodMs - 2 * PulseRatio.PERIOD_MS) <= SLACK_MS) {
      outOfStep = false;
      pulses++;
    }
    pulses++;
    doubtful |= outOfStep || breakMs > LONGEST_BREAK_MS || pulses > TelephoneNumber.MOST_PULSES;
    lastBreakMs = breakMs;
    sinceEndMs = 0;
  }

  /** Returns the pulses of a digit that is now over, or 0. */
  int tick(boolean inBreak) {
    return pulses == 0 || ++sinceEndMs < DIGIT_GAP_MS || inBreak ? 0 : finish();
  }

  /** Ends the digit now, and returns its pulses. */
  int finish() {
    int digit = pulses;
    pulses = 0;
    return digit;
  }

  boolean isCounting() {
    return pulses > 0;
  }

  /** Stays true until the next reset. */
  boolean isDoubtful() {
    return doubtful;
  }
}
