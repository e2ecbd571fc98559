package org.lincompex.config;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where settings come from: a board's profile, a file over it, and assignments on top.
 *
 * @param board overrules the board that the file names
 * @param assignments each as {@code section.key=value}
 */
public record SettingsSource(
    @Nullable String board, @Nullable Path file, List<String> assignments) {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("\\s*([\\w.-]+)\\s*=(.*)", Pattern.DOTALL);

  public SettingsSource {
    assignments = List.copyOf(assignments);
  }

  /** The mock board with these assignments, which come from code and so must be right. */
  public static Settings mock(String... assignments) {
    try {
      return new SettingsSource(null, null, List.of(assignments)).load();
    } catch (ConfigException mistake) {
      throw new IllegalArgumentException(mistake.getMessage(), mistake);
    }
  }

  /** Reads the file afresh each time. */
  public Settings load() throws ConfigException {
    return load(read -> {});
  }

  /** Also tells of each file that the settings came from, so that no output replaces it. */
  public Settings load(Consumer<Path> filesRead) throws ConfigException {
    List<String> mistakes = new ArrayList<>();
    Values values = new Values(mistakes);
    if (file != null) {
      fileEntries(file, mistakes).forEach(values::add);
    }
    if (board != null) {
      values.add(typed("--board", Keys.BOARD.name(), board));
    }
    for (String assignment : assignments) {
      Matcher parts = ASSIGNMENT.matcher(assignment);
      if (parts.matches()) {
        values.add(typed("--set", parts.group(1), parts.group(2)));
      } else {
        mistakes.add("--set: expected section.key=value, such as keying.mode=half-duplex");
      }
    }
    BoardProfile profile = BoardProfile.load(values.get(Keys.BOARD), mistakes);
    profile.entries().forEach(values::add);
    Settings settings = new SettingsBuilder(values, profile.takenGpios()).build();
    if (!mistakes.isEmpty()) {
      throw new ConfigException(mistakes);
    }
    Optional.ofNullable(file).ifPresent(filesRead);
    values.givenPath(Keys.PRIVACY_KEY_FILE).ifPresent(filesRead);
    return settings;
  }

  /** Leaves out the assignments, which may hold the privacy key. */
  @Override
  public String toString() {
    return file == null ? "the command line" : file.toString();
  }

  private static List<Entry> fileEntries(Path file, List<String> mistakes) throws ConfigException {
    Entry.Origin origin =
        new Entry.Origin(
            Entry.Layer.FILE, file.toString(), file.toAbsolutePath().resolveSibling(""));
    try {
      return TomlEntries.parse(TextFile.read(file), origin, mistakes);
    } catch (IOException unreadable) {
      throw new ConfigException(List.of(String.valueOf(unreadable.getMessage())));
    }
  }

  private static Entry typed(String option, String name, String value) {
    Entry.Origin origin = new Entry.Origin(Entry.Layer.COMMAND_LINE, option, Path.of(""));
    return new Entry(Words.folded(name), Words.unquoted(value), true, origin, 0);
  }
}
