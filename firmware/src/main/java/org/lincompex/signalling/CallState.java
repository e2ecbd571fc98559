package org.lincompex.signalling;

import java.util.Locale;

/** How far a call has come, as one end sees it. */
public enum CallState {
  IDLE,
  /** The operator's end is sending the seize signal. */
  SEIZING,
  /** The line is held, and no digit has come yet. */
  SEIZED,
  DIALLING,
  /** Dialling has ended and speech passes. */
  CONNECTED,
  /** The operator's end is sending the release signal. */
  RELEASING,
  /** The exchange's end doubted a signal, and dropped the line rather than dial wrongly. */
  REFUSED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
