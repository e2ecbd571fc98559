package org.lincompex.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.lincompex.air.ChannelSettings;
import org.lincompex.bench.audio.LoopStage;
import org.lincompex.bench.audio.ScheduledSender;
import org.lincompex.privacy.PrivacySettings;
import org.lincompex.transmit.TransmitMode;
import org.lincompex.transmit.Transmitter;

final class TxCommand extends FileCommand {
  private final Supplier<TransmitMode> mode =
      arguments.option(
          "--mode",
          "MODE",
          TransmitMode.class,
          TransmitMode.LINCOMPEX,
          "${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).");
  private final Supplier<List<Double>> calibrationSeconds =
      arguments.repeated(
          "--calibrate-at",
          "SECONDS",
          Double.class,
          "Send the calibration format at this time; may be repeated.");
  private final CircuitOptions circuit = new CircuitOptions(arguments);
  private final FileToFile files = new FileToFile(arguments);

  TxCommand() {
    super("Turn line audio into the signal for the radio.");
  }

  @Override
  public Integer call() throws IOException {
    files.spare(circuit.keyFile());
    ChannelSettings channel = files.checked(circuit::channel);
    PrivacySettings privacy =
        files.checked(() -> circuit.privacy(mode.get() == TransmitMode.WIDEBAND));
    Transmitter transmitter = new Transmitter(channel, privacy.scrambler(channel.system()));
    transmitter.setMode(mode.get());
    ScheduledSender sender =
        files.checked(() -> new ScheduledSender(transmitter, calibrationSeconds.get()));
    files.run(rateHz -> new LoopStage(rateHz, sender, sender::finish));
    sender.unsent().forEach(files::warn);
    return 0;
  }
}
