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

/** Part of every command that reads audio. */
@Command
final class AudioInput {
  private final Arguments arguments;
  private final Supplier<Optional<StereoChannel>> channel;

  /** As a mixin. */
  AudioInput() {
    this(new Arguments());
  }

  AudioInput(Arguments arguments) {
    this.arguments = arguments;
    channel =
        arguments.optional(
            "--channel",
            "left|right",
            StereoChannel.class,
            "The channel to read, if a stereo input has different sound in each.");
  }

  @Spec(Spec.Target.MIXEE)
  void joinCommand(CommandSpec joined) {
    arguments.addTo(joined);
  }

  AudioReader open(Path path) throws IOException {
    return AudioReader.open(path, channel.get().orElse(null), this::warn);
  }

  void warn(String text) {
    arguments.err().println("lincompex: warning: " + text);
  }
}
