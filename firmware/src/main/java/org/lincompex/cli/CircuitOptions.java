package org.lincompex.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.LincompexSystem;
import org.lincompex.privacy.PrivacyKey;
import org.lincompex.privacy.PrivacyMode;
import org.lincompex.privacy.PrivacySettings;

/** Part of tx and rx: what the two ends of a circuit must agree on. */
final class CircuitOptions {
  private final Supplier<LincompexSystem> system;
  private final Supplier<Double> lookAheadMs;
  private final Supplier<PrivacyMode> privacyMode;
  private final Supplier<Optional<String>> keyText;
  private final Supplier<Optional<Path>> keyFile;

  CircuitOptions(Arguments arguments) {
    system =
        arguments.option(
            "--system",
            "S",
            LincompexSystem.class,
            LincompexSystem.A,
            "The channel's width: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).");
    lookAheadMs =
        arguments.option(
            "--look-ahead",
            "MS",
            Double.class,
            ChannelSettings.DEFAULT_LOOK_AHEAD_MS,
            "How long speech waits before the sender's compressor (default: 6).");
    privacyMode =
        arguments.option(
            "--privacy",
            "MODE",
            PrivacyMode.class,
            PrivacyMode.OFF,
            "Scramble the voice: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).");
    keyText =
        arguments.optional(
            "--privacy-key",
            "TEXT",
            String.class,
            "The key for split. Other users can see it in the list of processes.");
    keyFile =
        arguments.optional("--privacy-key-file", "FILE", Path.class, "A file that holds the key.");
  }

  ChannelSettings channel() {
    return ChannelSettings.defaults(system.get()).withLookAheadMs(lookAheadMs.get());
  }

  Optional<Path> keyFile() {
    return keyFile.get();
  }

  PrivacySettings privacy(boolean wideband) throws IOException {
    PrivacyMode privacy = privacyMode.get();
    Optional<String> text = keyText.get();
    Optional<Path> file = keyFile();
    if (wideband && privacy != PrivacyMode.OFF) {
      throw new IllegalArgumentException(
          "--mode wideband goes round the privacy device: choose another mode, or drop --privacy");
    }
    if (text.isPresent() && file.isPresent()) {
      throw new IllegalArgumentException("give --privacy-key or --privacy-key-file, not both");
    }
    PrivacyKey key = text.isPresent() ? PrivacyKey.of(text.get()) : null;
    if (file.isPresent()) {
      key = PrivacyKey.read(file.get());
    }
    if (privacy == PrivacyMode.OFF && key != null) {
      // Whoever gives a key does not expect plain speech.
      throw new IllegalArgumentException("a privacy key needs --privacy split");
    }
    if (privacy == PrivacyMode.SPLIT && key == null) {
      throw new IllegalArgumentException(
          "--privacy split needs --privacy-key or --privacy-key-file");
    }
    return new PrivacySettings(privacy, key, PrivacySettings.DEFAULT_STEP_MS);
  }
}
