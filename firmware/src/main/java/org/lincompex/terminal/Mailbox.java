package org.lincompex.terminal;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** What the other threads leave for the audio thread, which looks once a block and never waits. */
final class Mailbox {
  static final long NO_NUMBER = 0;

  /** Requests, each cleared as it is taken. */
  final AtomicBoolean calibrate = new AtomicBoolean();

  final AtomicBoolean release = new AtomicBoolean();
  final AtomicLong numberCode = new AtomicLong(NO_NUMBER);

  /** Keeps a release of the request for an audio thread that was waiting for its codec. */
  final AtomicBoolean keyingReleased = new AtomicBoolean();

  volatile Orders orders;
  volatile @Nullable CodecSession session;
  volatile @Nullable TestRun test;

  /** The codec or the self-test forbids keying. */
  volatile boolean faulty;

  /** The PTT pin as it really is, which lags the audio thread's wish. */
  volatile boolean pttPinOn;

  Mailbox(Orders orders) {
    this.orders = orders;
  }
}
