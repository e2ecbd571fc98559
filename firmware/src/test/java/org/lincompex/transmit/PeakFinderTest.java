package org.lincompex.transmit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.PackedComplex;

class PeakFinderTest {
  private static final double RADIANS_PER_SAMPLE = Math.PI / 2;

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void findsACrestOnOrBetweenSamplesOfTwiceFullScale(double crestAfterSamples) {
    PeakFinder finder = new PeakFinder();
    for (int n = 0; n < 600; n++) {
      double angle = RADIANS_PER_SAMPLE * (n - crestAfterSamples);
      int sent = (int) (2.0 * FixedPoint.FULL_SCALE * Math.cos(angle));
      long power = finder.process(PackedComplex.of(sent, -sent / 2));
      if (n > 2 * PeakFinder.AGE_SAMPLES && (n - PeakFinder.AGE_SAMPLES) % 2 == 0) {
        assertThat(Math.sqrt(power))
            .isCloseTo(Math.hypot(2, 1) * FixedPoint.FULL_SCALE, withinPercentage(4));
      }
    }
  }
}
