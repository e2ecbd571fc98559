package org.lincompex.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Loads settings through a real file. */
final class ConfigFiles {
  private ConfigFiles() {}

  static Settings load(String text, String... assignments) throws IOException, ConfigException {
    return load(text.getBytes(UTF_8), assignments);
  }

  static Settings load(byte[] bytes, String... assignments) throws IOException, ConfigException {
    Path file = Files.createTempFile("settings", ".toml");
    try {
      return new SettingsSource(null, Files.write(file, bytes), List.of(assignments)).load();
    } finally {
      Files.delete(file);
    }
  }

  /** The lines of the error, less the file's name. */
  static List<String> mistakes(String text, String... assignments) {
    String message =
        assertThrows(ConfigException.class, () -> load(text, assignments)).getMessage();
    return message.replaceAll("[^\\s(]*\\.toml ?", "").lines().toList();
  }
}
