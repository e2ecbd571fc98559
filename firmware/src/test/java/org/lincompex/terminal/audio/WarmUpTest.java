package org.lincompex.terminal.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.config.Settings;
import org.lincompex.config.SettingsSource;
import org.lincompex.terminal.handover.AudioCommands;
import org.lincompex.terminal.handover.SignalPath;
import org.lincompex.terminal.mock.MockPanel;
import org.lincompex.terminal.panel.Control;
import org.lincompex.terminal.panel.Positions;
import org.lincompex.terminal.panel.Switches;

/** The first calibration on the air must find its code compiled. */
class WarmUpTest {
  private static final Pattern METHOD = Pattern.compile(",([\\w.]+)::([\\w*]+)");

  @ParameterizedTest
  @ValueSource(strings = {"privacy.mode=off", "privacy.mode=invert", "modes.tx=bypass"})
  void theSparePathHearsCalibrationsAndRetunes(String setting) throws IOException {
    Settings settings = SettingsSource.mock(setting);
    MockPanel panel = new MockPanel(settings, EnumSet.noneOf(Control.class));
    Positions switches = new Switches(panel.pins(), panel.wiring()).positions();
    SignalPath path = new SignalPath(SignalPath.Design.of(settings, switches), null);
    AudioCommands spare = AudioCommands.of(settings, switches, path).spare();
    WarmUp.run(spare);
    assertThat(spare.path().receiver.calibrationCount()).isGreaterThanOrEqualTo(8);
    assertThat(spare.path().receiver.mistuningMillihertz()).isNotZero();
  }

  /** Java says nothing when an option names a method that has gone. */
  @ParameterizedTest
  @ValueSource(strings = {"daemon.options", "jvm.options"})
  void javasOptionsNameMethodsThatExist(String file) throws IOException, ClassNotFoundException {
    String options = Files.readString(Path.of("../systemd", file));
    List<MatchResult> named = METHOD.matcher(options).results().toList();
    assertThat(named).isNotEmpty();
    for (MatchResult name : named) {
      assertThat(Class.forName(name.group(1)).getDeclaredMethods())
          .as(name.group())
          .anyMatch(method -> method.getName().matches(name.group(2).replace("*", ".*")));
    }
  }
}
