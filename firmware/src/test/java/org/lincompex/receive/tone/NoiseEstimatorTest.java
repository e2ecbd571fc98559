package org.lincompex.receive.tone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincompex.dsp.Complex;

class NoiseEstimatorTest {
  private static final int TONE = 100_000;

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a steady tone,   0, 0.01, false",
    "a slow fade,     1, 0.01, false",
    "strong noise,    0, 0.3,  false",
    "flutter,         8, 0.01, true"
  })
  void onlyFastFadingIsFlutter(String name, double fadeHz, double noise, boolean fluttering) {
    NoiseEstimator estimator = new NoiseEstimator();
    Random random = new Random(1);
    Complex sample = new Complex();
    for (int n = 0; n < 4 * ToneFilter.RATE_HZ; n++) {
      double envelope = 1 + 0.8 * Math.sin(2 * Math.PI * fadeHz * n / ToneFilter.RATE_HZ);
      sample.set(
          (int) (TONE * (envelope + noise * random.nextGaussian())),
          (int) (TONE * noise * random.nextGaussian()));
      estimator.process(sample, sample.magnitude(), false);
    }
    assertThat(estimator.isFluttering()).isEqualTo(fluttering);
  }
}
