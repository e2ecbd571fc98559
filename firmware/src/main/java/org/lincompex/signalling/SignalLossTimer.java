package org.lincompex.signalling;

/** Times how long a call has been without a radio signal, a millisecond at a time. */
final class SignalLossTimer {
  private final int limitMs;
  private int lostMs;

  SignalLossTimer(int limitMs) {
    this.limitMs = limitMs;
  }

  /** Returns whether the call must now be released. */
  boolean tick(boolean inCall, boolean signalPresent) {
    lostMs = inCall && !signalPresent ? lostMs + 1 : 0;
    return lostMs >= limitMs;
  }
}
