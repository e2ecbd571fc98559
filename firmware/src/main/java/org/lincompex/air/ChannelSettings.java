package org.lincompex.air;

/**
 * What a transmitter or a receiver is built for. Modes and options change while it runs.
 *
 * @param lookAheadMs how long the speech waits before the compressor; both ends must agree
 * @param transmitEqualisationMs more delay for the sent voice, or for the tone if negative
 * @param receiveEqualisationMs more delay for the received voice, or for the tone if negative
 */
public record ChannelSettings(
    LincompexSystem system,
    Levels levels,
    CalibrationFormat calibration,
    double lookAheadMs,
    double transmitEqualisationMs,
    double receiveEqualisationMs) {
  public static final double DEFAULT_LOOK_AHEAD_MS = 6;
  public static final double LONGEST_LOOK_AHEAD_MS = 20;
  public static final double LONGEST_EQUALISATION_MS = 20;

  public ChannelSettings {
    require("look-ahead", lookAheadMs, 0, LONGEST_LOOK_AHEAD_MS);
    require(
        "equalisation", transmitEqualisationMs, -LONGEST_EQUALISATION_MS, LONGEST_EQUALISATION_MS);
    require(
        "equalisation", receiveEqualisationMs, -LONGEST_EQUALISATION_MS, LONGEST_EQUALISATION_MS);
  }

  public static ChannelSettings defaults(LincompexSystem system) {
    return new ChannelSettings(
        system, Levels.DEFAULT, CalibrationFormat.DEFAULT, DEFAULT_LOOK_AHEAD_MS, 0, 0);
  }

  public ChannelSettings withSystem(LincompexSystem other) {
    return new ChannelSettings(
        other, levels, calibration, lookAheadMs, transmitEqualisationMs, receiveEqualisationMs);
  }

  public ChannelSettings withLevels(Levels other) {
    return new ChannelSettings(
        system, other, calibration, lookAheadMs, transmitEqualisationMs, receiveEqualisationMs);
  }

  public ChannelSettings withLookAheadMs(double ms) {
    return new ChannelSettings(
        system, levels, calibration, ms, transmitEqualisationMs, receiveEqualisationMs);
  }

  public ChannelSettings withEqualisationMs(double transmitMs, double receiveMs) {
    return new ChannelSettings(system, levels, calibration, lookAheadMs, transmitMs, receiveMs);
  }

  private static void require(String what, double ms, double lowestMs, double highestMs) {
    if (!(ms >= lowestMs && ms <= highestMs)) {
      throw new IllegalArgumentException(
          "the " + what + " must be " + lowestMs + " to " + highestMs + " ms, not " + ms);
    }
  }
}
