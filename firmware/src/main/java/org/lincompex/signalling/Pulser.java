package org.lincompex.signalling;

/** Turns queued digits into clean dial pulses, a millisecond at a time. */
final class Pulser {
  static final int PAUSE_MS = 800;

  private final int breakMs;

  /** The digits yet to start, as a {@link TelephoneNumber#code()}. */
  private long waiting;

  private long sent;
  private int pulsesLeft;
  private int intoPulseMs;
  private int pauseMs;

  Pulser(PulseRatio ratio) {
    breakMs = ratio.breakMs();
  }

  /**
   * Drops what is left of the last call, and starts one whose first pulse comes no sooner than
   * this.
   */
  void start(int waitMs, long numberCode) {
    waiting = numberCode;
    sent = 0;
    pulsesLeft = 0;
    intoPulseMs = 0;
    pauseMs = waitMs;
  }

  /** Queues a digit; false if too many wait already. */
  boolean add(int pulses) {
    long before = waiting;
    waiting = TelephoneNumber.append(waiting, pulses);
    return waiting != before;
  }

  void tick() {
    if (pulsesLeft > 0) {
      intoPulseMs = (intoPulseMs + 1) % PulseRatio.PERIOD_MS;
      if (intoPulseMs == 0 && --pulsesLeft == 0) {
        pauseMs = PAUSE_MS;
      }
    } else if (pauseMs > 0) {
      pauseMs--;
    } else if (waiting > 0) {
      startDigit();
    }
  }

  boolean isBreaking() {
    return pulsesLeft > 0 && intoPulseMs < breakMs;
  }

  boolean hasPulsesToSend() {
    return waiting > 0 || pulsesLeft > 0;
  }

  boolean isPausing() {
    return pauseMs > 0;
  }

  /** The {@link TelephoneNumber#code()} of the digits begun since the start. */
  long sentCode() {
    return sent;
  }

  private void startDigit() {
    long first = waiting;
    long place = 1;
    while (first > TelephoneNumber.MOST_PULSES) {
      first = TelephoneNumber.withoutLast(first);
      place *= TelephoneNumber.MOST_PULSES;
    }
    waiting -= first * place;
    pulsesLeft = (int) first;
    sent = TelephoneNumber.append(sent, pulsesLeft);
  }
}
