package org.lincompex.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lincompex.config.ConfigException;
import org.lincompex.config.Pin;
import org.lincompex.config.PinSettings;
import org.lincompex.config.SettingsSource;
import org.lincompex.hal.Pins;
import org.lincompex.hal.pi.Pi4jPins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    description = {
      "Turn off PTT, the loop relay and every other output after the daemon has gone.",
      "It takes the pins that the daemon noted as it started, or else those of the configuration."
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class UnkeyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SettingsOptions options;

  @Override
  public Integer call() throws ConfigException, IOException {
    PrintWriter out = spec.commandLine().getOut();
    List<Pin> outputs = outputs(OutputNote.inRuntimeDirectory(), options.source());
    if (outputs.isEmpty()) {
      out.println(
          "Nothing to turn off: no daemon has noted an output, and the settings name no real one.");
      return 0;
    }
    try (Pins pins = Pi4jPins.open()) {
      turnOff(outputs, pins);
    }
    out.println("Turned off GPIO " + outputs.stream().map(Pin::gpio).toList());
    return 0;
  }

  static List<Pin> outputs(OutputNote note, SettingsSource source)
      throws ConfigException, IOException {
    List<Pin> noted = note.read();
    if (!noted.isEmpty()) {
      return noted;
    }
    PinSettings pins = source.load().pins();
    return pins.backend() == PinSettings.Backend.MOCK
        ? List.of()
        : List.copyOf(pins.outputs().values());
  }

  /** Claiming an output puts it at its idle level. One that fails does not hold up the rest. */
  static void turnOff(List<Pin> outputs, Pins pins) throws IOException {
    List<String> failures = new ArrayList<>();
    for (Pin pin : outputs) {
      try {
        pins.output(pin.gpio(), !pin.activeHigh());
      } catch (IOException refused) {
        failures.add(String.valueOf(refused.getMessage()));
      }
    }
    if (!failures.isEmpty()) {
      throw new IOException(String.join("\n", failures));
    }
  }
}
