package org.lincompex.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.lincompex.hal.RealTime;

/** A terminal's threads. When any of them ends, for whatever reason, the terminal is closed. */
public final class Daemon {
  private static final long POLL_NANOS = 2_000_000;

  private final Terminal terminal;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile boolean running = true;
  private volatile @Nullable Throwable failure;

  public Daemon(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * Warms the loop up, and starts the audio thread and the supervisor.
   *
   * @param beforeSupervision moves the switches of a mock panel
   */
  public void start(RealTime realTime, Log log, Runnable beforeSupervision) {
    terminal.warmUp();
    realTime.lockMemory().ifPresent(log::warn);
    spawn(
        "audio",
        () -> {
          realTime.raiseCurrentThread().ifPresent(log::warn);
          while (running) {
            if (!terminal.turnAudio()) {
              LockSupport.parkNanos(POLL_NANOS);
            }
          }
        });
    spawn(
        "supervisor",
        () -> {
          while (running) {
            beforeSupervision.run();
            terminal.supervise();
            LockSupport.parkNanos(POLL_NANOS);
          }
        });
  }

  /** Runs a task on a thread of its own. The daemon stops when that returns or throws. */
  public Thread spawn(String name, Runnable task) {
    Thread thread =
        new Thread(
            () -> {
              task.run();
              stop();
            },
            name);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((dying, cause) -> fail(cause));
    thread.start();
    return thread;
  }

  public boolean isRunning() {
    return running;
  }

  /** Turns the outputs off and lets the threads end. Any thread may call, and more than once. */
  public void stop() {
    running = false;
    try {
      terminal.close();
    } finally {
      ended.countDown();
    }
  }

  /** Stops, and has {@link #await} report the cause. */
  public void fail(Throwable cause) {
    if (running) {
      failure = cause;
    }
    stop();
  }

  /** Waits until it has stopped, and throws what made it fail. */
  public void await() throws IOException, InterruptedException {
    ended.await();
    Throwable cause = failure;
    if (cause instanceof UncheckedIOException io) {
      throw new IOException(io.getCause() == null ? null : io.getCause().getMessage(), io);
    }
    if (cause != null) {
      throw new IllegalStateException("the terminal has stopped, with its outputs off", cause);
    }
  }
}
