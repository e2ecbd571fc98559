package org.lincompex.cli;

import java.io.IOException;
import java.util.function.Supplier;
import org.lincompex.air.ChannelSettings;
import org.lincompex.bench.audio.LoopStage;
import org.lincompex.privacy.PrivacySettings;
import org.lincompex.receive.ReceiveMode;
import org.lincompex.receive.Receiver;

final class RxCommand extends FileCommand {
  private final Supplier<ReceiveMode> mode =
      arguments.option(
          "--mode",
          "MODE",
          ReceiveMode.class,
          ReceiveMode.AUTO_MUTE,
          "${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).");
  private final Supplier<Boolean> noCalibration =
      arguments.flag("--no-calibration", "Do not retune on a calibration format.");
  private final Supplier<Boolean> noiseReduction =
      arguments.flag("--noise-reduction", "Reduce noise in speech, for more delay.");
  private final Supplier<Boolean> trackTuning =
      arguments.flag("--track-tuning", "Follow mistuning without a calibration.");
  private final CircuitOptions circuit = new CircuitOptions(arguments);
  private final FileToFile files = new FileToFile(arguments);

  private boolean signalFound;

  RxCommand() {
    super("Turn the signal from the radio into line audio.");
  }

  @Override
  public Integer call() throws IOException {
    files.spare(circuit.keyFile());
    ChannelSettings channel = files.checked(circuit::channel);
    PrivacySettings privacy =
        files.checked(() -> circuit.privacy(mode.get() == ReceiveMode.WIDEBAND));
    Receiver receiver = new Receiver(channel, privacy.descrambler(channel.system()));
    receiver.setMode(mode.get());
    receiver.setCalibrationEnabled(!noCalibration.get());
    receiver.setNoiseReduction(noiseReduction.get());
    receiver.setTrackTuning(trackTuning.get());
    files.run(
        rateHz ->
            new LoopStage(rateHz, sample -> listen(receiver, sample), receiver::delaySamples));
    if (mode.get() == ReceiveMode.AUTO_MUTE && !signalFound) {
      files.warn(
          "no Lincompex signal of system "
              + channel.system()
              + " was found, so the output is silent; check --system, or use --mode bypass for"
              + " plain audio");
    }
    return 0;
  }

  private int listen(Receiver receiver, int radioSample) {
    signalFound = signalFound || receiver.isSignalPresent();
    return receiver.process(radioSample);
  }
}
