package org.lincompex.dsp;

import org.jetbrains.annotations.ApiStatus;

/** A {@link DelayLine} for complex samples. */
@ApiStatus.Internal
public final class ComplexDelay {
  private final SlidingWindow window;
  private final boolean delays;

  public ComplexDelay(int delaySamples) {
    window = new SlidingWindow(delaySamples);
    delays = delaySamples > 0;
  }

  public void process(Complex sample) {
    if (delays) {
      sample.setPacked(window.values()[window.push(sample.packed())]);
    }
  }

  /** The block form, on {@link PackedComplex} values. */
  public void process(long[] block, int count) {
    window.push(block, count);
    System.arraycopy(window.values(), 0, block, 0, count);
  }

  /** Forgets the last samples of the block that was just processed. */
  public void takeBack(int count) {
    window.takeBack(count);
  }
}
