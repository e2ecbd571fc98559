package org.lincompex.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The filter that shares an exponent, against the one that keeps every bit. */
class ScaledFirTest {
  private static final int LENGTH = 71;
  private static final double[] TAPS = FirDesign.lowPass(LENGTH, 1300, 4000, 5);

  private final ScaledFir scaled = new ScaledFir(TAPS);
  private final ComplexFir exact = new ComplexFir(TAPS, 1);
  private final Random random = new Random(1);

  private double error(int re, int im) {
    Complex got = new Complex();
    Complex wanted = new Complex();
    got.set(re, im);
    wanted.set(re, im);
    scaled.process(got);
    exact.process(wanted);
    return Math.hypot(got.re - wanted.re, got.im - wanted.im);
  }

  private double worstErrorOnNoise(int peak, int samples) {
    double worst = 0;
    for (int n = 0; n < samples; n++) {
      worst = Math.max(worst, error(random.nextInt(-peak, peak), random.nextInt(-peak, peak)));
    }
    return worst;
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 16_384, 20_000, 1 << 20, 1 << 23, 1 << 28})
  void itsErrorIsASmallShareOfTheSignalAtEveryLevel(int peak) {
    assertThat(worstErrorOnNoise(peak, 1000)).isLessThan(1.5 + peak / 4000.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 35, 70})
  void itTakesASuddenPeakAndIsFineAgainTwoWindowsLater(int earlierSamples) {
    worstErrorOnNoise(1000, earlierSamples);

    assertThat(error(5, -FixedPoint.FULL_SCALE)).isLessThan(FixedPoint.FULL_SCALE / 4000.0);
    assertThat(worstErrorOnNoise(1000, 2 * LENGTH)).isLessThan(FixedPoint.FULL_SCALE / 4000.0);
    assertThat(worstErrorOnNoise(1000, 3 * LENGTH)).isLessThan(1.5);
  }

  @ParameterizedTest
  @ValueSource(ints = {FixedPoint.FULL_SCALE - 1, 1 - FixedPoint.FULL_SCALE})
  void theSignalThatMakesTheSumsGreatestDoesNotWrapThem(int peak) {
    for (double tap : TAPS) {
      int sample = tap < 0 ? -peak : peak;
      assertThat(error(sample, -sample)).isLessThan(FixedPoint.FULL_SCALE / 2000.0);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 67, 71})
  void aFilterOfAnyLengthAnswersAnImpulseWithItsTaps(int length) {
    double[] taps = FirDesign.lowPass(length, 1300, 4000, 5);
    long[] block = new long[LENGTH + 1];
    block[0] = PackedComplex.of(10_000, -10_000);

    new ScaledFir(taps).process(block, block.length);

    for (int n = 0; n < block.length; n++) {
      double wanted = n < length ? 10_000 * taps[n] : 0;
      assertThat((double) PackedComplex.re(block[n])).isCloseTo(wanted, within(1.0));
      assertThat((double) PackedComplex.im(block[n])).isCloseTo(-wanted, within(1.0));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 60, 127})
  void samplesThatAreTakenBackLeaveNoTrace(int keptSamples) {
    long[] block = new long[128];
    for (int n = 0; n < block.length; n++) {
      int peak = n < keptSamples ? 50_000 : FixedPoint.FULL_SCALE;
      block[n] = PackedComplex.of(random.nextInt(-peak, peak), random.nextInt(-peak, peak));
    }
    ScaledFir untouched = new ScaledFir(TAPS);
    untouched.process(block.clone(), keptSamples);
    scaled.process(block, block.length);

    scaled.takeBack(block.length - keptSamples);

    long[] wanted = random.longs(block.length, -1000, 1000).toArray();
    long[] found = wanted.clone();
    untouched.process(wanted, wanted.length);
    scaled.process(found, found.length);
    assertThat(found).isEqualTo(wanted);
  }

  @ParameterizedTest
  @ValueSource(ints = {70, 73})
  void itRefusesALengthThatItsSumCannotTake(int length) {
    assertThatThrownBy(() -> new ScaledFir(new double[length]))
        .hasMessageContaining("odd number of taps up to 71");
  }

  @Test
  void itAddsNoOffsetThatWouldBeAToneInTheMiddleOfTheBand() {
    Complex sample = new Complex();
    double sum = 0;
    int count = 20_000;
    for (int n = 0; n < count; n++) {
      int value = n < count - LENGTH ? random.nextInt(-1 << 22, 1 << 22) : 0;
      sample.set(value, value);
      scaled.process(sample);
      sum += sample.re + sample.im - 2.0 * value;
    }
    assertThat(sum / count).isCloseTo(0, within(10.0));
  }
}
