package org.lincompex.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

/** The fixed-point functions against their floating-point definitions. */
class ArithmeticTest {
  private static final double TURN = 0x1p32;

  @Property(seed = "1")
  void decibelsOfAPower(@ForAll @LongRange(min = 1) long power) {
    assertThat(Decibels.toDouble(Decibels.ofPower(power)))
        .isCloseTo(10 * Math.log10(power), within(0.001));
  }

  @Property(seed = "1")
  void gainOfDecibels(@ForAll @IntRange(min = -100 << 16, max = 84 << 16) int db) {
    double exact = Math.pow(10, Decibels.toDouble(db) / 20) * (1 << Decibels.GAIN_BITS);
    assertThat((double) Decibels.gain(db)).isCloseTo(exact, within(0.51 + exact * 1e-5));
  }

  @Property(seed = "1")
  void powerOfDecibels(@ForAll @IntRange(min = -10 << 16, max = 190 << 16) int db) {
    double exact = Math.pow(10, Math.max(0, Math.min(180, Decibels.toDouble(db))) / 10);
    assertThat((double) Decibels.power(db)).isCloseTo(exact, within(0.51 + exact * 1e-5));
  }

  @Property(seed = "1")
  void noGainWrapsASample(
      @ForAll @IntRange(min = -1 << 24, max = 1 << 24) int sample, @ForAll int db) {
    int amplified = Decibels.amplify(sample, Decibels.gain(db));
    assertThat(amplified).isBetween(-FixedPoint.FULL_SCALE, FixedPoint.FULL_SCALE - 1);
    assertThat((long) amplified * sample).isNotNegative();
  }

  @Property(seed = "1")
  void sineAndCosine(@ForAll int phase) {
    double angle = 2 * Math.PI * phase / TURN;
    assertThat(Sine.sin(phase) / 0x1p30).isCloseTo(Math.sin(angle), within(5e-6));
    assertThat(Sine.cos(phase) / 0x1p30).isCloseTo(Math.cos(angle), within(5e-6));
    assertThat(Sine.nearSin(phase) / 0x1p30).isCloseTo(Math.sin(angle), within(5e-6));
    assertThat(Sine.nearCos(phase) / 0x1p30).isCloseTo(Math.cos(angle), within(5e-6));
  }

  @Property(seed = "1")
  void angleOfAComplexNumber(
      @ForAll @LongRange(min = -1L << 62, max = 1L << 62) long re,
      @ForAll @LongRange(min = -1L << 62, max = 1L << 62) long im) {
    int exact = (int) Math.round(Math.atan2(im, re) / (2 * Math.PI) * TURN);
    assertThat((Sine.angle(re, im) - exact) / TURN).isCloseTo(0, within(1e-6));
  }

  @Property(seed = "1")
  void magnitudeOfAComplexNumber(
      @ForAll @IntRange(min = -1 << 24, max = 1 << 24) int re,
      @ForAll @IntRange(min = 1, max = 1 << 24) int im) {
    Complex sample = new Complex();
    sample.set(re, im);
    double exact = Math.hypot(re, im);
    assertThat((double) sample.magnitude()).isCloseTo(exact, within(0.51 + exact * 2e-5));
  }

  @Property(seed = "1")
  void aStepGivesBackItsFrequency(@ForAll @IntRange(min = -3_999_999, max = 3_999_999) int mhz) {
    assertThat(Sine.millihertz(Sine.step(mhz, 8000), 8000)).isEqualTo(mhz);
  }

  @Example
  void aFullScaleSineIs0Dbfs() {
    long meanSquare = (long) FixedPoint.FULL_SCALE * FixedPoint.FULL_SCALE / 2;
    assertThat(Decibels.ofSinePower(meanSquare)).isZero();
    assertThat(Decibels.ofSinePower(meanSquare / 100)).isCloseTo(Decibels.of(-20), within(50));
    assertThat(FixedPoint.amplitudeOf(-6.0206)).isCloseTo(FixedPoint.FULL_SCALE / 2, within(2));
  }

  @Example
  void aGainScalesBothPartsAndClipsEach() {
    Complex sample = new Complex();
    sample.set(1000, -1_000_000);
    sample.amplify(Decibels.gain(20 * Decibels.ONE));
    assertThat(sample.re).isEqualTo(10_000);
    assertThat(sample.im).isEqualTo(-FixedPoint.FULL_SCALE);
  }

  @Example
  void roundingIsToTheNearest() {
    assertThat(FixedPoint.roundShift(5, 2)).isEqualTo(1);
    assertThat(FixedPoint.roundShift(6, 2)).isEqualTo(2);
    assertThat(FixedPoint.roundShift(-7, 2)).isEqualTo(-2);
    assertThat(FixedPoint.approach(100, 200, 2)).isEqualTo(125);
  }
}
