package org.lincompex.cli;

import java.io.IOException;
import java.util.function.Supplier;
import org.lincompex.air.Levels;
import org.lincompex.bench.path.Fading;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.bench.path.PathStage;

final class ChannelCommand extends FileCommand {
  private final Supplier<Fading> fading =
      arguments.option(
          "--path",
          "NAME",
          Fading.class,
          Fading.STEADY,
          "The fading: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).");
  private final Supplier<Double> snrDb =
      arguments.option(
          "--snr",
          "DB",
          Double.class,
          PathSettings.NO_NOISE,
          "Peak envelope power over the noise in 3 kHz (default: no noise).");
  private final Supplier<Double> offsetHz =
      arguments.option(
          "--offset",
          "HZ",
          Double.class,
          0.0,
          "The mistuning; positive moves the signal up (default: 0).");
  private final Supplier<Long> seed =
      arguments.option(
          "--seed",
          "N",
          Long.class,
          1L,
          "The same seed gives the same fading and noise (default: ${DEFAULT-VALUE}).");
  private final FileToFile files = new FileToFile(arguments);

  ChannelCommand() {
    super("Pass a radio signal over a simulated HF path.");
  }

  @Override
  public Integer call() throws IOException {
    PathSettings settings =
        files.checked(() -> new PathSettings(fading.get(), snrDb.get(), offsetHz.get()));
    files.run(rateHz -> new PathStage(Levels.DEFAULT.radioOutPepDbfs(), settings, seed.get()));
    return 0;
  }
}
