package org.lincompex.terminal;

import org.jspecify.annotations.Nullable;
import org.lincompex.config.AudioSettings;
import org.lincompex.hal.CodecStream;

/** One opening of the codec: the supervisor makes it, and the audio thread reports in it. */
final class CodecSession {
  /** PTT and the other leads expire this long after the last block. */
  static final long LEASE_NANOS = 100_000_000;

  final CodecStream stream;
  final boolean paced;
  final RateMeter rate;
  final DelayKeeper delay = new DelayKeeper();

  /** When the last block was done or, before the first, when the codec was opened. */
  volatile long lastBlockNanos;

  volatile boolean started;

  /** Why the audio thread has given it up. */
  volatile @Nullable Fault failure;

  CodecSession(CodecStream stream, AudioSettings settings, long nowNanos) {
    this.stream = stream;
    paced = settings.isPaced();
    rate = new RateMeter(settings.rateTolerancePercent());
    lastBlockNanos = nowNanos;
  }

  /** Whether the audio thread's wishes for the outputs still hold. */
  boolean isLive(long nowNanos) {
    return started && failure == null && nowNanos - lastBlockNanos < LEASE_NANOS;
  }
}
