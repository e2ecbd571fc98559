package org.lincompex.terminal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lincompex.air.Levels;
import org.lincompex.air.LincompexSystem;
import org.lincompex.config.KeyingSettings;
import org.lincompex.privacy.PrivacyMode;
import org.lincompex.receive.ReceiveMode;
import org.lincompex.signalling.CallState;
import org.lincompex.signalling.DiallingRole;
import org.lincompex.transmit.TransmitMode;

/**
 * What a terminal is doing at one moment.
 *
 * @param privacy what is in force, which is none in a wideband mode
 * @param calibrated whether a calibration from the far end is in force
 * @param mistuningHz the correction in force; positive when the signal arrives high
 * @param snrDb peak envelope power over the noise in 3 kHz; null with no signal
 */
public record Status(
    LincompexSystem system,
    TransmitMode txMode,
    ReceiveMode rxMode,
    boolean rxCalibration,
    boolean noiseReduction,
    boolean trackTuning,
    PrivacyMode privacy,
    KeyingSettings.Mode keyingMode,
    boolean standby,
    boolean ptt,
    boolean signal,
    boolean calibrated,
    boolean overload,
    double mistuningHz,
    @Nullable Double snrDb,
    int calibrationsSent,
    int calibrationsReceived,
    Levels levels,
    double lineInDbr,
    double lineOutDbr,
    Meters meters,
    Call call,
    List<Alarm> faults,
    Audio audio) {

  /** Mean power over the last 100 ms. */
  public record Meters(
      double lineInDbm0, double lineOutDbm0, double radioInDbfs, double radioOutDbfs) {}

  /**
   * The dialling device.
   *
   * @param number the digits so far of this call or the last
   * @param refused how many numbers the exchange's end has refused as doubtful
   */
  public record Call(DiallingRole role, CallState state, String number, int refused) {}

  /** A fault, with its cause in words. */
  public record Alarm(Fault fault, String detail) {}

  /**
   * The audio loop since the daemon started.
   *
   * @param sampleRateHz null until it has been measured
   */
  public record Audio(
      double seconds,
      long underruns,
      @Nullable Double sampleRateHz,
      long blockMedianUs,
      long blockP999Us,
      long blockWorstUs) {}
}
