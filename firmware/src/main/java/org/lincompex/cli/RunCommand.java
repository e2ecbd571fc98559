package org.lincompex.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lincompex.bench.selftest.StartUpTest;
import org.lincompex.config.Cautions;
import org.lincompex.config.ConfigException;
import org.lincompex.config.PinSettings;
import org.lincompex.config.Settings;
import org.lincompex.config.SettingsSource;
import org.lincompex.terminal.Log;
import org.lincompex.terminal.control.ControlServer;
import org.lincompex.terminal.control.ListeningSocket;
import org.lincompex.terminal.control.SocketPlaces;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The daemon. */
@Command(description = "Run the terminal, on a real board or the mock.", sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class RunCommand implements Callable<Integer> {
  @Mixin private SettingsOptions settingsOptions;

  @Option(
      names = "--socket",
      paramLabel = "PATH",
      description = "Where to listen for status and other commands, in place of control.socket.")
  private @Nullable Path socket;

  @Mixin private MockOptions mock;

  @Override
  public Integer call() throws ConfigException, IOException, InterruptedException {
    SettingsSource source = settingsOptions.source();
    List<Path> settingsFiles = new ArrayList<>();
    Settings settings = source.load(settingsFiles::add);
    mock.check(settings, settingsFiles);
    try (LastResort lastResort = new LastResort();
        Closer closer = new Closer()) {
      // Before the pins: a second daemon must not get as far as the first one's transmitter.
      ListeningSocket listening = listen(settings, closer);
      Station station = new Station(settings, mock, closer);
      lastResort.guard(station.daemon);
      Cautions.about(settings).forEach(Log.SYSTEM::warn);
      station.terminal.testItself(StartUpTest::failure);
      if (listening != null) {
        closer.add(
            new ControlServer(listening, station.terminal, () -> station.suited(source.load())));
        Log.SYSTEM.info("board " + settings.board() + ", control socket " + listening.path());
      }
      station.run();
    }
    return 0;
  }

  /** A fast run has no socket unless one is named. */
  private @Nullable ListeningSocket listen(Settings settings, Closer closer) throws IOException {
    if (socket != null || !settings.socket().equals(Settings.DEFAULT.socket())) {
      return closer.add(ListeningSocket.at(socket != null ? socket : settings.socket()));
    }
    boolean mockPins = settings.pins().backend() == PinSettings.Backend.MOCK;
    return mock.isFast() ? null : closer.add(SocketPlaces.standard().listen(mockPins));
  }
}
