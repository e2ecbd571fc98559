package org.lincompex.receive;

import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.FixedPoint;

/** Decides whether a usable Lincompex signal is there. */
final class SignalDetector {
  private static final int OPEN = 110 * 2 * Decibels.ONE;
  private static final int HOLD_STEPS = 1200 / ControlFilter.STEP_MS;
  private int evidence;
  private int hold;

  void process(int tone, int recentNoise) {
    int smoothness = tone - recentNoise - 4 * Decibels.ONE;
    evidence =
        FixedPoint.clamp(
            evidence + FixedPoint.clamp(smoothness, -8 * Decibels.ONE, 2 * Decibels.ONE), 0, OPEN);
    hold = evidence >= (hold > 0 ? OPEN / 2 : OPEN) ? HOLD_STEPS : Math.max(0, hold - 1);
  }

  void confirm() {
    hold = HOLD_STEPS;
  }

  boolean isPresent() {
    return hold > 0;
  }
}
