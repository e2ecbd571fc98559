package org.lincompex.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.lincompex.bench.audio.AudioReader;
import org.lincompex.bench.audio.AudioWriter;
import org.lincompex.bench.audio.OutputFile;
import org.lincompex.bench.audio.Pump;
import org.lincompex.bench.audio.Stage;

/** Part of the commands that stream one audio file into another. */
final class FileToFile {
  /** Something made from options, which throws IllegalArgumentException at a bad value. */
  interface Settings<T> {
    T build() throws IOException;
  }

  private static final List<String> OTHER_SUFFIXES =
      List.of(".aif", ".aiff", ".aifc", ".au", ".flac", ".m4a", ".mp3", ".ogg", ".opus", ".raw");

  private final Arguments arguments;
  private final Supplier<Path> input;
  private final Supplier<Path> output;
  private final AudioInput audio;

  FileToFile(Arguments arguments) {
    this.arguments = arguments;
    input = arguments.path("IN", "A WAV, AIFF or AU file, or - for standard input.");
    output = arguments.path("OUT", "The WAV file to write, or - for standard output.");
    audio = new AudioInput(arguments);
  }

  /** Runs the stage that suits the input's rate. */
  void run(IntFunction<Stage> stageForRate) throws IOException {
    OutputFile.requireDistinct(input.get(), output.get());
    try (AudioReader reader = audio.open(input.get());
        AudioWriter writer = AudioWriter.create(output.get(), reader.rateHz(), reader.encoding())) {
      double rateHz = reader.rateHz();
      Pump pump = new Pump(reader, stageForRate.apply(reader.rateHz()), writer);
      try (Progress progress =
          Progress.onTerminal(arguments.err(), reader.frames().orElse(0) / rateHz)) {
        while (pump.step()) {
          progress.update(pump.framesRead() / rateHz);
        }
      }
      if (pump.framesRead() == 0) {
        throw new IOException(reader.name() + " holds no audio, only a header");
      }
      writer.commit();
      warnAbout(writer);
    }
  }

  /** Refuses an output that would replace another file that the command reads. */
  void spare(Optional<Path> alsoRead) throws IOException {
    if (alsoRead.isPresent()) {
      OutputFile.requireDistinct(alsoRead.get(), output.get());
    }
  }

  void warn(String text) {
    audio.warn(text);
  }

  /** Builds settings from the command's options, and reports a refused value as a usage error. */
  <T> T checked(Settings<T> settings) throws IOException {
    try {
      return settings.build();
    } catch (IllegalArgumentException refused) {
      throw new Failures.RefusedValue(refused);
    }
  }

  private void warnAbout(AudioWriter writer) {
    if (writer.clippedSamples() > 0) {
      warn(
          writer.clippedSamples()
              + " samples of the output were clipped; a floating-point input avoids that");
    }
    for (String suffix : OTHER_SUFFIXES) {
      if (output.get().toString().toLowerCase(Locale.ROOT).endsWith(suffix)) {
        warn("the output is a WAV file, although its name ends in " + suffix);
      }
    }
  }
}
