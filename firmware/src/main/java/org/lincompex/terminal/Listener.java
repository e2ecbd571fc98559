package org.lincompex.terminal;

import org.jspecify.annotations.Nullable;
import org.lincompex.dsp.Ramp;
import org.lincompex.receive.Receiver;
import org.lincompex.signalling.DiallingDevice;

/** The way from the radio to the line. Audio thread only. */
final class Listener {
  /** Keeps a transceiver's sidetone from the receiver, which would calibrate itself on it. */
  private final Ramp inputGate = new Ramp(Block.SAMPLES, true);

  private final Ramp outputGate = new Ramp(Block.SAMPLES, true);

  /**
   * Makes the block for the line.
   *
   * @param open false to fade out
   * @param dialling null if there is none, or it is out of service
   */
  void listen(Orders orders, boolean open, @Nullable DiallingDevice dialling, int[] in, int[] out) {
    Receiver receiver = orders.path().receiver;
    receiver.setMode(orders.rxMode());
    receiver.setCalibrationEnabled(orders.rxCalibration());
    receiver.setNoiseReduction(orders.noiseReduction());
    receiver.setTrackTuning(orders.trackTuning());
    inputGate.set(open);
    outputGate.set(open);
    for (int i = 0; i < Block.SAMPLES; i++) {
      int sample = receiver.process(inputGate.apply(in[i]));
      if (dialling != null) {
        sample = dialling.toLine(sample, receiver.airVoice(), receiver.isSignalPresent());
      }
      out[i] = outputGate.apply(sample);
    }
  }
}
