package org.lincompex.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.lincompex.bench.audio.AudioReader;
import org.lincompex.bench.audio.StereoChannel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Mixed into every command that reads audio. */
@Command
@SuppressWarnings("NullAway.Init")
final class AudioInput {
  private CommandSpec command;
  private Supplier<Optional<StereoChannel>> channel;

  @Spec(Spec.Target.MIXEE)
  void joinCommand(CommandSpec joined) {
    command = joined;
    channel =
        new Arguments(joined)
            .optional(
                "--channel",
                "left|right",
                StereoChannel.class,
                "The channel to read, if a stereo input has different sound in each.");
  }

  AudioReader open(Path path) throws IOException {
    return AudioReader.open(path, channel.get().orElse(null), this::warn);
  }

  void warn(String text) {
    command.commandLine().getErr().println("lincompex: warning: " + text);
  }
}
