package org.lincompex.terminal;

import org.jspecify.annotations.Nullable;
import org.lincompex.signalling.CallState;
import org.lincompex.signalling.DiallingDevice;

/** Gives the dialling device its orders, and takes it out of service. Audio thread only. */
final class CallHandler {
  private @Nullable DiallingDevice device;
  private boolean inService = true;

  /** Returns the device to run in the coming block, if any. */
  @Nullable DiallingDevice step(Orders orders, Mailbox mailbox, boolean serviceable) {
    DiallingDevice next = orders.path().dialling;
    if (next != device && next != null && device != null && device.state() != CallState.IDLE) {
      // The far end still holds the line that the old device seized.
      next.release();
    }
    device = next;
    if (next == null) {
      return null;
    }
    if (inService && !serviceable) {
      abort();
    }
    inService = serviceable;
    long numberCode = mailbox.numberCode.getAndSet(Mailbox.NO_NUMBER);
    boolean release = mailbox.release.getAndSet(false);
    if (!inService) {
      return null;
    }
    next.setLeads(orders.seize(), orders.dialBreak(), orders.endOfDialling(), orders.release());
    if (release) {
      next.release();
    } else if (numberCode != Mailbox.NO_NUMBER) {
      next.dial(numberCode);
    }
    return next;
  }

  void abort() {
    if (device != null) {
      device.abort();
    }
  }

  void publish(Readings readings) {
    DiallingDevice now = device;
    readings.callState = now == null ? CallState.IDLE : now.state();
    readings.numberCode = now == null ? 0 : now.numberCode();
    readings.refusedNumbers = now == null ? 0 : now.refusedCount();
    readings.loopClosed = now != null && now.isLoopClosed();
    readings.echoSuppressorDisabled = now != null && now.isEchoSuppressorDisabled();
  }
}
