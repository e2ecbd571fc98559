package org.lincompex.transmit;

import java.util.Locale;

/** The sending modes of clause 5.2.4. Calibration can be sent in each. */
public enum TransmitMode {
  /** Compressed voice and the control tone. */
  LINCOMPEX,
  /** Compressed voice alone. */
  COMPRESS,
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
