package org.lincompex.receive;

import java.util.Locale;

/** The receiving modes of clause 5.3.5. Calibration can be on or off in each. */
public enum ReceiveMode {
  /** Expands a usable Lincompex signal, and is silent without one. */
  AUTO_MUTE,
  /** Expands a usable Lincompex signal, and is as {@link #BYPASS} without one. */
  AUTO_BYPASS,
  /** Linear, filtered voice. */
  BYPASS,
  /** Linear, 150 to 3400 Hz. */
  WIDEBAND;

  /** The name on the command line, in the configuration and in status. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
