package org.lincompex.dsp;

/** A {@link DelayLine} for complex samples. */
public final class ComplexDelay {
  private final DelayLine re;
  private final DelayLine im;

  public ComplexDelay(int delaySamples) {
    re = new DelayLine(delaySamples);
    im = new DelayLine(delaySamples);
  }

  public void process(Complex sample) {
    sample.set(re.process(sample.re), im.process(sample.im));
  }
}
