package org.lincompex.signalling;

import java.util.ArrayList;
import java.util.List;

/** What an exchange makes of its line's loop, worked out from the relay alone. */
final class Selector {
  private static final int DIGIT_OVER_MS = 250;
  private static final int CLEARED_MS = 300;

  final List<Integer> breaksMs = new ArrayList<>();
  final List<Integer> makesMs = new ArrayList<>();

  private final StringBuilder digits = new StringBuilder();
  private boolean closed;
  private boolean held;
  private int sinceChangeMs;
  private int pulses;
  private int seizures;

  void watch(boolean loopClosed, int forMs) {
    if (loopClosed != closed) {
      if (held) {
        (closed ? makesMs : breaksMs).add(sinceChangeMs);
        pulses += loopClosed ? 1 : 0;
      } else {
        seizures++;
        digits.setLength(0);
        held = true;
      }
      closed = loopClosed;
      sinceChangeMs = 0;
    }
    sinceChangeMs += forMs;
    if (closed && pulses > 0 && sinceChangeMs >= DIGIT_OVER_MS) {
      digits.append(pulses > 10 ? "?" : pulses % 10);
      pulses = 0;
    } else if (!closed && sinceChangeMs >= CLEARED_MS) {
      held = false;
      pulses = 0;
    }
  }

  /** Of this call or the last. */
  String digits() {
    return digits.toString();
  }

  boolean isHeld() {
    return held;
  }

  int seizures() {
    return seizures;
  }
}
