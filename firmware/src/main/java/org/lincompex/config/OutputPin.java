package org.lincompex.config;

/** The leads and, from {@link #RUNNING} on, the LEDs. */
public enum OutputPin {
  PTT,
  M_LEAD,
  LOOP_RELAY,
  ECHO_SUPPRESSOR,
  RUNNING,
  TRANSMITTING,
  SIGNAL,
  CALIBRATED,
  OVERLOAD,
  FAULT,
  PRIVACY;

  @Override
  public String toString() {
    return Words.nameOf(this);
  }
}
