package org.lincompex.config;

import org.lincompex.receive.ReceiveMode;
import org.lincompex.transmit.TransmitMode;

/** The position of each front-panel switch that has no pin. */
public record ModeSettings(
    TransmitMode tx, ReceiveMode rx, boolean standby, boolean noiseReduction, boolean trackTuning) {
  static final ModeSettings DEFAULT =
      new ModeSettings(TransmitMode.LINCOMPEX, ReceiveMode.AUTO_MUTE, false, false, false);
}
