package org.lincompex.hal.mock;

import java.util.concurrent.atomic.AtomicLong;
import org.lincompex.hal.Clock;

/** A clock that stands still until it is moved. */
public final class MockClock implements Clock {
  private final AtomicLong nanos = new AtomicLong();

  @Override
  public long nanos() {
    return nanos.get();
  }

  public void advance(long byNanos) {
    nanos.addAndGet(byNanos);
  }
}
