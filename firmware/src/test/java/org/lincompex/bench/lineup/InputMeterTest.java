package org.lincompex.bench.lineup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.instrument.Analytic;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.report.Check;
import org.lincompex.config.SettingsSource;
import org.lincompex.terminal.Recording;
import org.lincompex.terminal.Status;
import org.lincompex.terminal.mock.MockTerminal;

class InputMeterTest {
  private static final Status TERMINAL = status();

  @ParameterizedTest
  @EnumSource
  void eachSignalPassesOverAPerfectCircuit(TestSignal signal) {
    for (Port port : Port.values()) {
      Stimulus stimulus = usual(port, signal);
      double seconds = signal == TestSignal.SWEEP ? 14 : 2;
      Sheet sheet = read(stimulus, Signals.slice(stimulus.generate(seconds + 7), 1, 1 + seconds));
      assertThat(sheet.passed()).as(sheet.text()).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource(names = "SILENCE", mode = EnumSource.Mode.EXCLUDE)
  void eachSignalIsMissedInSilence(TestSignal signal) {
    Sheet sheet = read(usual(Port.RADIO, signal), Signals.silence(1));
    assertThat(sheet.passed()).isFalse();
    assertThat(sheet.text()).contains("The signal was not found");
  }

  @ParameterizedTest
  @EnumSource(names = "SILENCE", mode = EnumSource.Mode.EXCLUDE)
  void highestLevelPeaksAtPep(TestSignal signal) {
    double dbm0 = usual(Port.RADIO, signal).highestDbm0();
    double[] sent = Stimulus.of(TERMINAL, Port.RADIO, signal, dbm0, null).generate(4);
    assertThat(Level.peakDbfs(sent)).isBetween(-8.1, -7.999);
  }

  @Test
  void twoTonesReachPepUnlessToldOtherwise() {
    assertThat(
            Level.peakDbfs(
                Analytic.of(usual(Port.RADIO, TestSignal.TWO_TONE).generate(1)).envelope()))
        .isCloseTo(-8, within(0.02));
  }

  @Test
  void saysHowToCorrectALineThatIsLow() {
    Sheet sheet = read(usual(Port.LINE, TestSignal.TONE), Signals.tone(1020, -15.4, 1));
    assertThat(sheet.passed()).isFalse();
    assertThat(sheet.text())
        .contains("-3.40 dBm0", "-17.4 dBm on the line", "loss is 3.4 dB")
        .contains("up by 3.4 dB, or set levels.line_in_dbfs = -15.4");
  }

  @Test
  void doesNotOfferASettingThatWouldBeRefused() {
    assertThat(read(usual(Port.LINE, TestSignal.TONE), Signals.tone(1020, -2, 1)).text())
        .contains("down by 10.0 dB.")
        .doesNotContain("levels.line_in_dbfs");
  }

  @Test
  void mistuningFailsOnlyWhereNoCalibrationWillCorrectIt() {
    double[] x = Signals.tone(1020 - 37.5, -15, 1);
    assertThat(read(usual(Port.RADIO, TestSignal.TONE), x).passed()).isTrue();
    Status deaf = status("calibration.receive=false");
    Sheet sheet = read(Stimulus.of(deaf, Port.RADIO, TestSignal.TONE, null, null), x);
    assertThat(sheet.passed()).isFalse();
    assertThat(sheet.text()).contains("37.5 Hz low: tune the receiver 37.5 Hz down");
  }

  @Test
  void anotherToneIsNotTakenForMistuning() {
    assertThat(read(usual(Port.RADIO, TestSignal.TONE), Signals.tone(2970, -20, 1)).text())
        .contains("strongest tone is at 2970 Hz", "not found");
  }

  @Test
  void readsTheIntermodulationOfACubicAmplifier() {
    // Two tones of amplitude a through x - k x^3 leave products of 3/4 (four) and 1/4 (two) k a^3.
    double a = Level.amplitude(-14);
    double k = 1.5;
    Stimulus stimulus = usual(Port.RADIO, TestSignal.TWO_TONE);
    double[] x =
        Arrays.stream(Signals.slice(stimulus.generate(2), 0.5, 1.5))
            .map(v -> v - k * v * v * v)
            .toArray();
    double products = k * a * a * Math.sqrt((4 * 9 + 2) / 16.0 / 2);
    Sheet sheet = read(stimulus, x);
    assertThat(value(sheet, "distortion"))
        .isCloseTo(Level.ofAmplitude(products / (1 - 2.25 * k * a * a)), within(0.1));
    assertThat(sheet.text()).contains("overdriven");
  }

  @Test
  void readsNoiseFlatAndWeighted() {
    Sheet sheet = read(usual(Port.LINE, TestSignal.SILENCE), Signals.noise(-52, 4, 1));
    assertThat(value(sheet, "flat")).isCloseTo(-40 + 10 * Math.log10(3.1 / 4), within(0.1));
    assertThat(value(sheet, "flat") - value(sheet, "psophometric")).isCloseTo(2.5, within(0.2));
    assertThat(sheet.text()).containsPattern("must come down by 6\\.[3-6] dB");
  }

  @Test
  void clippingFails() {
    int[] x = Signals.toFixed(Signals.tone(1020, -12, 1));
    Sheet sheet = InputMeter.read(usual(Port.LINE, TestSignal.TONE), new Recording(x, x, 7, 0));
    assertThat(sheet.passed()).isFalse();
    assertThat(sheet.text()).contains("The line input clips");
  }

  @Test
  void sweepShowsARadioThatDelaysAndWeakensTheControlBand() {
    Stimulus stimulus = usual(Port.RADIO, TestSignal.SWEEP);
    double[] sent =
        Signals.concat(Signals.silence(0.37), stimulus.generate(1), Signals.silence(0.4));
    double[] control = Signals.amplified(Analytic.of(sent, 2800, 3100).real(), -10);
    double[] x =
        Signals.sum(
            Analytic.of(sent, 100, 2740).real(), Signals.concat(Signals.silence(0.005), control));
    Sheet sheet = read(stimulus, Signals.amplified(Signals.shifted(x, 60), -4));
    assertThat(value(sheet, "level at 1020")).isCloseTo(-14, within(0.05));
    assertThat(value(sheet, "frequency error")).isCloseTo(60, within(0.05));
    assertThat(sheet.checks().stream().filter(check -> !check.passed()).map(Check::what))
        .containsExactly(
            "level at 1020 Hz",
            "response, the control band",
            "control tone's delay, beyond the voice's");
    assertThat(sheet.text())
        .contains(
            "levels.radio_in_pep_dbfs = -12.0",
            "must come up by 4.0 dB",
            "channel.rx_equalisation_ms = 5.0");
    assertThat(sheet.html()).contains("Group delay", "verdict fail");
  }

  @ParameterizedTest
  @EnumSource
  void sweepIsFoundInEverySystem(LincompexSystem system) {
    Stimulus stimulus =
        Stimulus.of(status("channel.system=" + system), Port.RADIO, TestSignal.SWEEP, null, null);
    double[] x =
        Signals.sum(Signals.slice(stimulus.generate(21), 2.2, 16.3), Signals.noise(-55, 14, 1));
    Sheet sheet = read(stimulus, Signals.shifted(x, -90));
    assertThat(sheet.passed()).as(sheet.text()).isTrue();
  }

  private static Stimulus usual(Port port, TestSignal signal) {
    return Stimulus.of(TERMINAL, port, signal, null, null);
  }

  private static Sheet read(Stimulus expected, double[] x) {
    return InputMeter.read(expected, new Recording(Signals.toFixed(x), Signals.toFixed(x), 0, 0));
  }

  private static double value(Sheet sheet, String start) {
    return sheet.checks().stream()
        .filter(check -> check.what().startsWith(start))
        .findFirst()
        .orElseThrow()
        .value();
  }

  private static Status status(String... assignments) {
    try (MockTerminal mock = new MockTerminal(SettingsSource.mock(assignments))) {
      return mock.terminal().status();
    }
  }
}
