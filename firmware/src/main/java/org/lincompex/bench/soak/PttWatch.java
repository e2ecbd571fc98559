package org.lincompex.bench.soak;

import org.jspecify.annotations.Nullable;

/**
 * Judges a PTT pin from outside, by what has been done to the terminal. It shares no code with the
 * keying, so that one mistake cannot be in both.
 */
final class PttWatch {
  /** A stalled codec is the slowest to be noticed: its lease has to run out. */
  private static final int UNFIT_GRACE_MS = 120;

  /** Debouncing 20, speech held back 400, the sender's delay 60, hang time 500, the codec 60. */
  private static final int TAIL_MS = 1040;

  /** A lost codec is tried again every second. */
  private static final int KEYING_GRACE_MS = 1300;

  /** For debouncing, and for the codec to play what it holds. */
  private static final int SLACK_MS = 60;

  /** The terminal counts time in audio, so an over lasts longer by what an underrun loses. */
  private static final int UNDERRUN_MS = 40;

  private final int stepMs;
  private final long timeoutMs;
  private long onMs;
  private long unfitMs;
  private long releasedMs = TAIL_MS;
  private long wantedMs;
  private long lostMs;
  private boolean mayBeLockedOut;
  private boolean lockedOut;
  private int keyings;
  private int timeOuts;

  /** A time-out of 0 is none. */
  PttWatch(int stepMs, long timeoutMs) {
    this.stepMs = stepMs;
    this.timeoutMs = timeoutMs == 0 ? Long.MAX_VALUE : timeoutMs;
  }

  /**
   * Lets one step pass, and says what is wrong with the pin, if anything.
   *
   * @param fit whether the terminal is in service with a working codec
   * @param requested whether it is asked to transmit, as a duplex terminal always is
   */
  @Nullable String step(boolean fit, boolean requested, boolean on) {
    unfitMs = fit ? 0 : unfitMs + stepMs;
    releasedMs = requested ? 0 : releasedMs + stepMs;
    wantedMs = fit && requested ? wantedMs + stepMs : 0;
    if (!on && onMs >= timeoutMs - SLACK_MS) {
      timeOuts++;
      mayBeLockedOut = true;
      // Just after a switch has moved, it is open whether the terminal has seen that yet.
      lockedOut = wantedMs > 2 * SLACK_MS;
    }
    if (releasedMs > SLACK_MS) {
      mayBeLockedOut = false;
      lockedOut = false;
    }
    lostMs = on ? lostMs : 0;
    keyings += on && onMs == 0 ? 1 : 0;
    onMs = on ? onMs + stepMs : 0;
    if (on) {
      return whyNotOn();
    }
    return wantedMs > KEYING_GRACE_MS && !mayBeLockedOut ? "off while it was wanted" : null;
  }

  void underrun() {
    lostMs += UNDERRUN_MS;
  }

  int keyings() {
    return keyings;
  }

  int timeOuts() {
    return timeOuts;
  }

  private @Nullable String whyNotOn() {
    if (unfitMs > UNFIT_GRACE_MS) {
      return "on in standby or with no codec";
    }
    // A stall stops the terminal's time until the lease runs out, which the limit above covers.
    long uncountedMs = lostMs + unfitMs;
    if (releasedMs - uncountedMs > TAIL_MS) {
      return "on with no request";
    }
    return lockedOut || onMs - uncountedMs - SLACK_MS > timeoutMs ? "on past its time-out" : null;
  }
}
