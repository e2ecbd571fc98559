package org.lincompex.signalling;

import java.util.Locale;

/** Which end of a dialled circuit a terminal is. */
public enum DiallingRole {
  OFF,
  /** Sends the signals. */
  OPERATOR,
  /** Receives them and works a line of the exchange. */
  EXCHANGE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
