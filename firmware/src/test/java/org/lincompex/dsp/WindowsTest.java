package org.lincompex.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The blocks that remember samples, against the plain way of getting the same answer. */
class WindowsTest {
  private static final int[] RE = fullScaleNoise(1);
  private static final int[] IM = fullScaleNoise(2);

  private static int[] fullScaleNoise(long seed) {
    return new Random(seed).ints(256, -FixedPoint.FULL_SCALE, FixedPoint.FULL_SCALE).toArray();
  }

  private static IntStream latest(int[] signal, int n, int count) {
    return Arrays.stream(signal, Math.max(0, n + 1 - count), n + 1);
  }

  private static double convolved(int[] signal, int n, double[] taps) {
    return IntStream.rangeClosed(0, Math.min(n, taps.length - 1))
        .mapToDouble(age -> taps[age] * signal[n - age])
        .sum();
  }

  @Property(seed = "1", tries = 20)
  void delays(@ForAll @IntRange(max = 40) int length) {
    DelayLine real = new DelayLine(length, 7);
    ComplexDelay complex = new ComplexDelay(length);
    Complex sample = new Complex();
    for (int n = 0; n < RE.length; n++) {
      sample.set(RE[n], IM[n]);
      complex.process(sample);
      assertThat(real.process(RE[n])).isEqualTo(n < length ? 7 : RE[n - length]);
      assertThat(sample.re).isEqualTo(n < length ? 0 : RE[n - length]);
      assertThat(sample.im).isEqualTo(n < length ? 0 : IM[n - length]);
    }
  }

  @Property(seed = "1", tries = 20)
  void slidingMaximum(@ForAll @IntRange(min = 1, max = 40) int length) {
    SlidingMaximum maximum = new SlidingMaximum(length);
    for (int n = 0; n < RE.length; n++) {
      assertThat(maximum.process(RE[n])).isEqualTo(latest(RE, n, length).max().orElseThrow());
    }
  }

  @Property
  void slidingMean(@ForAll @IntRange(max = 5) int bits) {
    SlidingMean mean = new SlidingMean(1 << bits);
    for (int n = 0; n < RE.length; n++) {
      assertThat(mean.process(RE[n])).isEqualTo(latest(RE, n, 1 << bits).sum() >> bits);
    }
  }

  @Property(seed = "1", tries = 20)
  void twoFiltersInOnePass(@ForAll @IntRange(min = 1, max = 90) int length) {
    int[] low = FirDesign.quantise(FirDesign.lowPass(length, 500, 4000, 5), 1);
    int[] high = FirDesign.quantise(FirDesign.lowPass(length, 1300, 4000, 5), -1);
    History history = new History(length);
    Complex narrow = new Complex();
    Complex wide = new Complex();
    for (int sample : RE) {
      history.push(sample);
      history.filter(low, high, narrow);
      history.filter(inTurn(low, high), wide);
      assertThat(new int[] {narrow.re, wide.re}).containsOnly(history.filter(low));
      assertThat(new int[] {narrow.im, wide.im}).containsOnly(history.filter(high));
    }
  }

  private static long[] inTurn(int[] real, int[] imaginary) {
    return IntStream.range(0, 2 * real.length)
        .mapToLong(i -> (i % 2 == 0 ? real : imaginary)[i / 2])
        .toArray();
  }

  @Property(seed = "1", tries = 20)
  void symmetricFilters(@ForAll @IntRange(min = 1, max = 90) int length) {
    double[] taps = FirDesign.lowPass(length, 1300, 4000, 5);
    SymmetricFir real = new SymmetricFir(taps);
    ComplexFir complex = new ComplexFir(taps, 2);
    Complex sample = new Complex();
    for (int n = 0; n < RE.length; n++) {
      sample.set(RE[n], IM[n]);
      complex.process(sample);
      assertThat((double) real.process(RE[n])).isCloseTo(convolved(RE, n, taps), within(5.0));
      assertThat((double) sample.re).isCloseTo(2 * convolved(RE, n, taps), within(5.0));
      assertThat((double) sample.im).isCloseTo(2 * convolved(IM, n, taps), within(5.0));
      int age = Math.min(n, length - 1);
      complex.get(age, sample);
      assertThat(new int[] {sample.re, sample.im}).containsExactly(RE[n - age], IM[n - age]);
    }
  }

  @Property(seed = "1", tries = 20)
  void hannSmoother(@ForAll @IntRange(min = 1, max = 32) int halfPeriod) {
    int length = 2 * halfPeriod - 1;
    HannSmoother smoother = new HannSmoother(length);
    for (int n = 0; n < RE.length; n++) {
      assertThat((double) smoother.process(RE[n]))
          .isCloseTo(convolved(RE, n, FirDesign.hann(length)), within(FixedPoint.FULL_SCALE / 1e4));
    }
    assertThat(IntStream.range(0, 100).map(n -> smoother.process(1 << 24)).toArray()[99])
        .isEqualTo(1 << 24);
  }

  @Property(seed = "1")
  void theTransformIsTheDiscreteFourierTransform(@ForAll @IntRange(min = 1, max = 6) int bits) {
    int size = 1 << bits;
    int[] re = Arrays.stream(RE, 0, size).map(x -> x / 64).toArray();
    int[] im = new int[size];
    int[] input = re.clone();
    Fft fft = new Fft(size);
    fft.forward(re, im);
    for (int bin = 0; bin < size; bin++) {
      double step = -2 * Math.PI * bin / size;
      assertThat((double) re[bin])
          .isCloseTo(
              IntStream.range(0, size).mapToDouble(n -> input[n] * Math.cos(step * n)).sum(),
              within(8.0));
      assertThat((double) im[bin])
          .isCloseTo(
              IntStream.range(0, size).mapToDouble(n -> input[n] * Math.sin(step * n)).sum(),
              within(8.0));
    }
    fft.inverse(re, im);
    assertThat(Arrays.stream(re).map(x -> Math.round(x / (float) size)))
        .containsExactly(Arrays.stream(input).boxed().toArray(Integer[]::new));
  }

  @Example
  void aRampFollowsARaisedCosineAndCanTurnBack() {
    Ramp ramp = new Ramp(4, false);
    ramp.set(true);
    assertThat(IntStream.range(0, 3).map(n -> ramp.apply(1000))).containsExactly(146, 500, 854);
    assertThat(ramp.isOn()).isFalse();
    ramp.set(false);
    assertThat(IntStream.range(0, 4).map(n -> ramp.blend(100, 1100)))
        .containsExactly(600, 246, 100, 100);
    assertThat(ramp.isOff()).isTrue();
    ramp.set(true, true);
    assertThat(ramp.apply(1000)).isEqualTo(1000);
  }
}
