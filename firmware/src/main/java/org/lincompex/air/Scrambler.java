package org.lincompex.air;

import org.lincompex.dsp.Complex;

/**
 * One direction of a privacy device. It works on the complex voice signal at 4 kHz, whose 0 Hz is
 * {@link LincompexSystem#voiceCentreHz()}. Only the audio thread calls it.
 */
public interface Scrambler {
  /** The delay in 4 kHz samples, which the control tone is given too. */
  int delaySamples();

  /** Replaces the sample with the next one of the output. */
  void process(Complex sample);

  /**
   * Starts the sequence anew. Time is counted on the scrambled side: at the sender's output and at
   * the receiver's input.
   *
   * @param ageSamples how long before the next sample the sequence began; negative if it is yet to
   */
  void restart(int ageSamples);
}
