package org.lincompex.privacy;

import org.lincompex.air.Scrambler;
import org.lincompex.dsp.Complex;

/** Turns the voice band over about its middle. Doing so twice restores it. */
final class BandInverter implements Scrambler {
  @Override
  public int delaySamples() {
    return 0;
  }

  @Override
  public void process(Complex sample) {
    sample.im = -sample.im;
  }

  @Override
  public void restart(int ageSamples) {
    // Inversion has no sequence to keep in step.
  }
}
