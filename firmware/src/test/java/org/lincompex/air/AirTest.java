package org.lincompex.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.ComplexFir;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.ScaledFir;

class AirTest {
  private static final long ZERO_DBM0_POWER = 1L << 40;

  @Test
  void theAssessorHoldsAPeakThenFallsAtItsLimitToTheFloor() {
    Assessor assessor = new Assessor(Decibels.ofPower(ZERO_DBM0_POWER), -60, 6);
    int samplesPerMs = 4;
    double[] dbm0 =
        IntStream.range(0, 200 * samplesPerMs)
            .map(n -> assessor.process(n < 100 * samplesPerMs ? ZERO_DBM0_POWER : 0))
            .mapToDouble(Decibels::toDouble)
            .toArray();
    assertThat(dbm0[10 * samplesPerMs]).isCloseTo(0, within(0.01));
    assertThat(dbm0[109 * samplesPerMs]).isCloseTo(0, within(0.01));
    assertThat(dbm0[130 * samplesPerMs] - dbm0[140 * samplesPerMs]).isCloseTo(12.5, within(0.01));
    assertThat(dbm0[190 * samplesPerMs]).isEqualTo(-60);
  }

  @ParameterizedTest
  @ValueSource(ints = {400, 401, 402, 403})
  void theAttackIsWithinTheClauseWhereverInAMillisecondTheStepComes(int stepSample) {
    Assessor assessor = new Assessor(Decibels.ofPower(ZERO_DBM0_POWER), -60, 6);
    int oneAndAHalfTimes = Decibels.of(-20 * Math.log10(1.5));
    long lastOver =
        IntStream.range(0, 800)
                .map(n -> assessor.process(ZERO_DBM0_POWER / (n < stepSample ? 16 : 1)))
                .filter(level -> level < oneAndAHalfTimes)
                .count()
            - 1;
    assertThat((lastOver - stepSample) / 4.0).isBetween(5.0, 9.0);
  }

  @ParameterizedTest
  @CsvSource({"-25, 0", "5, -60000", "-55, 60000", "-24.5, -1000"})
  void theToneFalls2HzForEachDecibel(double dbm0, int millihertz) {
    assertThat(ControlLaw.offsetMillihertz(Decibels.of(dbm0))).isEqualTo(millihertz);
  }

  @ParameterizedTest
  @EnumSource
  void eachVoiceFilterIsTheSameWithASharedExponent(VoiceFilter filter) {
    for (LincompexSystem system : LincompexSystem.values()) {
      ComplexFir exact = filter.build(system);
      ScaledFir scaled = filter.buildScaled(system);
      Complex wanted = new Complex();
      Complex got = new Complex();
      for (int n = 0; n <= 2 * filter.delaySamples(); n++) {
        wanted.set(n == 0 ? 1 << 20 : 0, 0);
        got.set(wanted.re, 0);
        exact.process(wanted);
        scaled.process(got);
        assertThat(got.re).isCloseTo(wanted.re, within(25));
        if (n == filter.delaySamples()) {
          assertThat(got.re).isGreaterThan(1 << 18);
        }
      }
    }
  }

  @Test
  void theFormatIsItsPatternBetweenTwoLeads() {
    int chips = 0;
    for (int ms = 20; ms < 276; ms += 8) {
      assertThat(CalibrationFormat.DEFAULT.isOn(ms + 7))
          .isEqualTo(CalibrationFormat.DEFAULT.isOn(ms));
      chips = chips << 1 | (CalibrationFormat.DEFAULT.isOn(ms) ? 1 : 0);
    }
    assertThat(chips).isEqualTo(0x3BD24F56);
    assertThat(IntStream.of(0, 19, 276, 295)).allMatch(CalibrationFormat.DEFAULT::isOn);
  }

  @ParameterizedTest
  @ValueSource(ints = {0x00015555, 0xFFFEAAAA, 0x0F0F0F0D})
  void aPatternThatAFadeCouldPassForIsRefused(int pattern) {
    assertThatIllegalArgumentException().isThrownBy(() -> new CalibrationFormat(pattern));
  }

  @ParameterizedTest
  @ValueSource(ints = {0x00055555, 0xFFFAAAAA, 0x0F0F0F0A})
  void aPatternAtTheLimitIsTaken(int pattern) {
    assertThat(new CalibrationFormat(pattern).pattern()).isEqualTo(pattern);
  }

  @ParameterizedTest
  @CsvSource({"1, -15", "2, -18", "3, -20", "4, -21"})
  void theTestToneMakesRoomForOtherChannels(int channels, double dbfs) {
    Levels levels = new Levels(-6, -30, -8, 0, channels);
    assertThat(levels.radioOutTestToneDbfs()).isEqualTo(dbfs);
    assertThat(levels.radioInTestToneDbfs()).isEqualTo(dbfs + 8);
  }

  @ParameterizedTest
  @CsvSource({
    "-5.9, -12, -8, -8, 1, line in",
    "-12, -30.1, -8, -8, 1, line out",
    "-12, -12, 0.1, -8, 1, radio out",
    "-12, -12, -8, NaN, 1, radio in",
    "-12, -12, -8, -8, 0, channels",
    "-12, -12, -8, -8, 5, channels"
  })
  void aLevelOutOfRangeIsNamed(
      double lineIn, double lineOut, double radioOut, double radioIn, int channels, String name) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Levels(lineIn, lineOut, radioOut, radioIn, channels))
        .withMessageContaining(name);
  }

  @ParameterizedTest
  @CsvSource({"-0.1, 0, 0", "20.1, 0, 0", "6, -20.1, 0", "6, 0, 20.1"})
  void aDelayOutOfRangeIsRefused(double lookAheadMs, double transmitMs, double receiveMs) {
    ChannelSettings settings = ChannelSettings.defaults(LincompexSystem.A);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> settings.withLookAheadMs(lookAheadMs).withEqualisationMs(transmitMs, receiveMs))
        .withMessageContaining("must be");
  }
}
