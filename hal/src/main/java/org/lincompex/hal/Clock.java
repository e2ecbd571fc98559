package org.lincompex.hal;

/** Time that only runs forward. Any thread may read it, and that allocates nothing. */
@FunctionalInterface
public interface Clock {
  Clock SYSTEM = System::nanoTime;

  /** Only differences have a meaning. */
  long nanos();
}
