package org.lincompex.hal;

/** Whatever started the daemon and watches over it. No call blocks or throws. */
@FunctionalInterface
public interface ServiceManager {
  ServiceManager NONE = state -> {};

  /** Sends one assignment of the sd_notify protocol. */
  void send(String state);

  default void ready() {
    send("READY=1");
  }

  default void status(String text) {
    send("STATUS=" + text.replace('\n', ' '));
  }

  default void feedWatchdog() {
    send("WATCHDOG=1");
  }

  default void stopping() {
    send("STOPPING=1");
  }
}
