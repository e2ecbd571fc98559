package org.lincompex.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lincompex.bench.audio.AudioReader;
import org.lincompex.bench.audio.StereoChannel;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Mixed into every command that reads audio. */
@SuppressWarnings("NullAway.Init")
final class AudioInput {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--channel",
      paramLabel = "left|right",
      description = "The channel to read, if a stereo input has different sound in each.")
  private @Nullable StereoChannel channel;

  AudioReader open(Path path) throws IOException {
    return AudioReader.open(path, channel, this::warn);
  }

  void warn(String text) {
    command.commandLine().getErr().println("lincompex: warning: " + text);
  }
}
