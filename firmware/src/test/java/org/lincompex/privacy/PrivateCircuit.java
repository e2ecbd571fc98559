package org.lincompex.privacy;

import org.lincompex.air.ChannelSettings;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.receive.ReceiveMode;
import org.lincompex.receive.Receiver;
import org.lincompex.transmit.TransmitMode;
import org.lincompex.transmit.Transmitter;

/** The signal path with a privacy device at each end. Each signal meets a new one. */
record PrivateCircuit(LincompexSystem system, PrivacySettings privacy) {
  static final PrivacyKey KEY = PrivacyKey.of("albatross");

  PrivateCircuit(LincompexSystem system, PrivacyMode mode) {
    this(system, new PrivacySettings(mode, KEY, PrivacySettings.DEFAULT_STEP_MS));
  }

  Transmitter transmitter() {
    return new Transmitter(ChannelSettings.defaults(system), privacy.scrambler(system));
  }

  Receiver receiver() {
    return new Receiver(ChannelSettings.defaults(system), privacy.descrambler(system));
  }

  double[] send(TransmitMode mode, double[] line) {
    Transmitter transmitter = transmitter();
    transmitter.setMode(mode);
    return Signals.through(transmitter::process, line);
  }

  double[] receive(ReceiveMode mode, double[] air) {
    Receiver receiver = receiver();
    receiver.setMode(mode);
    return Signals.through(receiver::process, air);
  }

  double[] carry(double[] line) {
    return receive(ReceiveMode.AUTO_MUTE, send(TransmitMode.LINCOMPEX, line));
  }
}
