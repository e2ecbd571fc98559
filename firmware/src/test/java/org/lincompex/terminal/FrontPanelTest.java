package org.lincompex.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.Tone;
import org.lincompex.bench.path.Fading;
import org.lincompex.bench.path.HfPath;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.config.OutputPin;
import org.lincompex.config.Settings;
import org.lincompex.config.SettingsSource;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.hal.Board;
import org.lincompex.hal.RealTime;
import org.lincompex.hal.ServiceManager;
import org.lincompex.hal.mock.MockCodec.Condition;
import org.lincompex.hal.mock.MockPins;
import org.lincompex.terminal.mock.MockAudio;
import org.lincompex.terminal.mock.Wiring;

class FrontPanelTest {
  private final Rack rack = new Rack();

  /** Field fault: an output passed through the wrong level at start. */
  @ParameterizedTest
  @CsvSource({"high,false", "low,true"})
  void pttIsNeverActiveAtStartWithEitherPolarity(String active, boolean idleHigh) throws Exception {
    Settings settings =
        SettingsSource.mock(
            "keying.mode=half-duplex",
            "outputs.ptt=16",
            "outputs.ptt_active=" + active,
            "inputs.ptt=22",
            "inputs.ptt_active=" + active);
    MockPins pins = new MockPins();
    List<Boolean> levels = new ArrayList<>();
    pins.wire(16).watch(levels::add);
    MockAudio audio = new MockAudio(settings.audio());
    Board board = new Board(audio.codec(), pins, audio.clock(), RealTime.NONE, ServiceManager.NONE);
    Terminal terminal =
        new Terminal(settings, settings.pins(), board, (level, text) -> {}, Runnable::run);
    for (int block = 0; block < 100; block++) {
      if (block == 50) {
        assertThat(levels).containsExactly(idleHigh);
        pins.wire(22).drive(!idleHigh);
      }
      audio.convert(Wiring.SILENCE);
      audio.serve(terminal);
    }
    terminal.close();

    assertThat(levels).containsExactly(idleHigh, !idleHigh, idleHigh);
  }

  /** Field fault: it stuck when stopped during the hang time. */
  @Test
  void stoppingDuringTheHangTimeUnkeysForGood() {
    Rack half = new Rack("keying.mode=half-duplex", "keying.hang_ms=5000");
    half.press("ptt");
    half.run(1);
    assertThat(half.isKeyed()).isTrue();

    half.mock.close();

    assertThat(OutputPin.values()).noneMatch(half::isOn);
    half.press("ptt");
    assertThat(half.isKeyed()).isFalse();
  }

  @Test
  void everySwitchReachesTheTerminal() {
    rack.set("tx-mode", "compress");
    rack.set("rx-mode", "bypass");
    rack.set("system", "D");
    rack.set("rx-calibration", "off");
    rack.set("noise-reduction", "on");
    rack.set("privacy", "on");
    rack.run(0.05);

    assertThat(rack.status())
        .extracting("txMode", "rxMode", "system", "rxCalibration", "noiseReduction", "privacy")
        .map(Object::toString)
        .containsExactly("compress", "bypass", "D", "false", "true", "invert");
  }

  @Test
  void theSystemSwitchMovesTheControlToneAndCalibrates() {
    rack.run(0.5);
    rack.set("system", "C");
    rack.run(0.8);

    assertThat(Tone.strongest(Signals.slice(rack.sent(), 1), 300, 3400).hz())
        .isCloseTo(2270, within(1.0));
    assertThat(rack.status().calibrationsSent()).isEqualTo(2);
  }

  @Test
  void aBouncingContactDoesNothingUntilItSettles() {
    rack.run(0.5);
    for (int bounce = 0; bounce < 10; bounce++) {
      rack.set("calibrate", "on");
      rack.run(0.016);
      rack.set("calibrate", "off");
      rack.run(0.004);
    }
    assertThat(rack.status().calibrationsSent()).isEqualTo(1);

    rack.set("calibrate", "on");
    rack.run(1);
    assertThat(rack.status().calibrationsSent()).isEqualTo(2);
  }

  @Test
  void theLampTestLightsEveryLedAndMovesNoLead() {
    Rack idle = new Rack("modes.standby=true");
    idle.set("lamp-test", "on");
    idle.run(0.1);

    assertThat(Arrays.stream(OutputPin.values()).filter(idle::isOn))
        .containsExactlyElementsOf(EnumSet.range(OutputPin.RUNNING, OutputPin.PRIVACY));
  }

  @Test
  void theCalibratedLedLightsAtTheFirstFormatAndWinksAtTheNext() {
    Rack far = rack.facing();
    assertThat(rack.runUntil(() -> far.isOn(OutputPin.CALIBRATED), 1)).isGreaterThan(0.3);
    rack.run(0.2);
    rack.press("calibrate");
    rack.runUntil(() -> !far.isOn(OutputPin.CALIBRATED), 0.5);

    assertThat(rack.runUntil(() -> far.isOn(OutputPin.CALIBRATED), 1)).isCloseTo(0.3, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"4,false", "8,true"})
  void theOverloadLedShowsALineThatIsTooLoud(double dbm0, boolean lit) {
    rack.say(Rack.tone(dbm0, 0.2));
    rack.run(0.3);
    assertThat(rack.isOn(OutputPin.OVERLOAD)).isEqualTo(lit);
    rack.run(0.4);
    assertThat(rack.isOn(OutputPin.OVERLOAD)).isFalse();
  }

  @Test
  void theOverloadLedShowsAClippedRadioInput() {
    rack.radioIn[7] = -FixedPoint.FULL_SCALE;
    rack.run(0.01);

    assertThat(rack.isOn(OutputPin.OVERLOAD)).isTrue();
  }

  @Test
  void theFaultLedBlinksItsCode() {
    rack.mock.codec().setCondition(Condition.STALLED);
    rack.runUntil(() -> rack.isOn(OutputPin.FAULT), 3);
    rack.run(0.1);
    StringBuilder seen = new StringBuilder();
    for (int quarter = 0; quarter < 13; quarter++) {
      seen.append(rack.isOn(OutputPin.FAULT) ? '*' : '.');
      rack.run(0.25);
    }

    assertThat(seen).hasToString("*.*.......*.*");
  }

  @Test
  void statusHasTheLevelsAndTheSignalToNoiseRatio() {
    Rack far = rack.facing();
    HfPath path = new HfPath(48_000, -8, new PathSettings(Fading.STEADY, 25, 40), 1);
    far.beforeEachStep(() -> Arrays.setAll(far.radioIn, i -> path.process(far.radioIn[i])));
    rack.say(Signals.concat(Signals.silence(0.5), Rack.tone(-10, 3)));
    rack.run(3);

    assertThat(rack.status().meters().lineInDbm0()).isCloseTo(-10, within(0.1));
    assertThat(rack.status().meters().radioOutDbfs()).isCloseTo(-13.8, within(0.3));
    assertThat(far.status().meters().lineOutDbm0()).isCloseTo(-10, within(1.0));
    assertThat(far.status().mistuningHz()).isCloseTo(40, within(1.0));
    assertThat(far.status().snrDb()).isCloseTo(25, within(2.0));
    assertThat(far.status().audio().sampleRateHz()).isEqualTo(48_000);
  }
}
