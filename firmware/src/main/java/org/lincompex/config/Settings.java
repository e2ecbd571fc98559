package org.lincompex.config;

import java.nio.file.Path;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.LincompexSystem;
import org.lincompex.privacy.PrivacySettings;
import org.lincompex.signalling.DiallingSettings;

/**
 * Everything that a terminal is set to.
 *
 * @param board the name of the profile that lies under the other settings
 * @param socket where the daemon listens for commands
 */
public record Settings(
    String board,
    AudioSettings audio,
    ChannelSettings channel,
    LineLevels line,
    ModeSettings modes,
    CalibrationSettings calibration,
    KeyingSettings keying,
    PrivacySettings privacy,
    DiallingSettings dialling,
    PinSettings pins,
    Path socket) {
  public static final Settings DEFAULT =
      new Settings(
          "mock",
          AudioSettings.DEFAULT,
          ChannelSettings.defaults(LincompexSystem.A),
          LineLevels.DEFAULT,
          ModeSettings.DEFAULT,
          CalibrationSettings.DEFAULT,
          KeyingSettings.DEFAULT,
          PrivacySettings.OFF,
          DiallingSettings.OFF,
          PinSettings.DEFAULT,
          Path.of("/run/lincompex/control.sock"));
}
