package org.lincompex.terminal;

import org.lincompex.hal.Codec;

/** Measures the codec's real rate against the board's clock, a second of audio at a time. */
final class RateMeter {
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  /** One odd second may be the system's fault, and not the codec's. */
  private static final int BAD_SECONDS_FOR_ALARM = 3;

  private final long toleranceHz;
  private int blocks = -1;
  private long startNanos;
  private int startWaitingFrames;
  private int badSeconds;
  private volatile long rateHz;
  private volatile boolean right;

  RateMeter(double tolerancePercent) {
    toleranceHz = Math.round(Codec.RATE_HZ * tolerancePercent / 100);
  }

  /** Counts a block, on the audio thread. */
  void add(long nowNanos, int waitingFrames) {
    if (++blocks == Block.PER_SECOND) {
      long frames = (long) Codec.RATE_HZ + waitingFrames - startWaitingFrames;
      long nanos = Math.max(1, nowNanos - startNanos);
      rateHz = (frames * NANOS_PER_SECOND + nanos / 2) / nanos;
      right = Math.abs(rateHz - Codec.RATE_HZ) <= toleranceHz;
      badSeconds = right ? 0 : badSeconds + 1;
      blocks = 0;
    }
    if (blocks == 0) {
      startNanos = nowNanos;
      startWaitingFrames = waitingFrames;
    }
  }

  /** Forgets the second under way, in which frames were lost. */
  void restart() {
    blocks = -1;
  }

  /** A codec that runs away gets no second chance: its reader would spin at real-time priority. */
  boolean isAlarming() {
    return badSeconds >= BAD_SECONDS_FOR_ALARM || rateHz > 2 * Codec.RATE_HZ;
  }

  /** Whether the last second was within the tolerance. Any thread may ask. */
  boolean isRight() {
    return right;
  }

  /** 0 until it is known. Any thread may ask. */
  long rateHz() {
    return rateHz;
  }
}
