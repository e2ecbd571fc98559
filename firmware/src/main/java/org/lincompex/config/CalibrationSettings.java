package org.lincompex.config;

/**
 * When the calibration format is sent and obeyed.
 *
 * @param intervalSeconds between formats in duplex; 0 sends them only on keying and on request
 * @param receive whether a format that is heard retunes the receiver
 */
public record CalibrationSettings(double intervalSeconds, boolean receive) {
  static final CalibrationSettings DEFAULT = new CalibrationSettings(60, true);
}
