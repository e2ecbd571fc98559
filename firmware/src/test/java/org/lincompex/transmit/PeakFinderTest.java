package org.lincompex.transmit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.FixedPoint;

class PeakFinderTest {
  private static final int DELAY = 11;
  private static final double RADIANS_PER_SAMPLE = Math.PI / 2;

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void findsACrestOnOrBetweenSamplesOfTwiceFullScale(double crestAfterSamples) {
    PeakFinder finder = new PeakFinder(DELAY);
    Complex sample = new Complex();
    int[] sent = new int[600];
    for (int n = 0; n < sent.length; n++) {
      double angle = RADIANS_PER_SAMPLE * (n - crestAfterSamples);
      sent[n] = (int) (2.0 * FixedPoint.FULL_SCALE * Math.cos(angle));
      sample.set(sent[n], -sent[n] / 2);
      long power = finder.process(sample);
      int delayed = n < DELAY ? 0 : sent[n - DELAY];
      assertThat(new int[] {sample.re, sample.im}).containsExactly(delayed, -delayed / 2);
      if (n > DELAY && (n - PeakFinder.AGE_SAMPLES) % 2 == 0) {
        assertThat(Math.sqrt(power))
            .isCloseTo(Math.hypot(2, 1) * FixedPoint.FULL_SCALE, withinPercentage(4));
      }
    }
  }
}
