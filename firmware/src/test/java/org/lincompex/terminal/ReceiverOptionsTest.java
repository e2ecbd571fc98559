package org.lincompex.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.SpeechComparison;
import org.lincompex.bench.path.Fading;
import org.lincompex.bench.path.HfPath;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.bench.speech.SpeechSample;

/** Each option is judged by what it does to the audio, and not by what status says of it. */
class ReceiverOptionsTest {
  private static final double[] SPEECH =
      Signals.concat(Signals.silence(0.5), SpeechSample.samples());

  @Test
  void theSettingAndTheSwitchEachTurnNoiseReductionOn() {
    SpeechComparison plain = hear("false", "off");

    for (SpeechComparison reduced :
        new SpeechComparison[] {hear("true", null), hear("false", "on")}) {
      assertThat(reduced.delaySamples()).isGreaterThan(plain.delaySamples() + 80);
      assertThat(reduced.pauseNoiseDb()).isLessThan(plain.pauseNoiseDb() - 3);
    }
  }

  @ParameterizedTest
  @CsvSource({"off, false, 0", "on, false, 12", "off, true, 12"})
  void mistuningIsCorrectedByCalibrationOrByTracking(
      String calibration, boolean tracking, double correctedHz) {
    Rack near = new Rack();
    Rack far = across(near, 30, 12, "modes.track_tuning=" + tracking);
    far.set("rx-calibration", calibration);
    near.say(SPEECH);

    near.run(tracking ? 10 : 3);

    assertThat(far.status().mistuningHz()).isCloseTo(correctedHz, within(2.0));
  }

  @Test
  void theCorrectionOutlastsAChangeOfSystem() {
    Rack near = new Rack();
    Rack far = across(near, 30, 60);
    near.run(1);

    far.set("system", "B");
    near.run(0.5);
    far.set("system", "A");
    near.run(1);

    assertThat(far.status().calibrationsReceived()).isEqualTo(1);
    assertThat(far.status().mistuningHz()).isCloseTo(60, within(0.5));
    assertThat(far.status().signal()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"12", "20", "30"})
  void statusHasTheSignalToNoiseRatioWithin2Db(double snrDb) {
    Rack near = new Rack();
    Rack far = across(near, snrDb, 0);
    near.say(SPEECH);

    near.run(3);

    assertThat(far.status().snrDb()).isCloseTo(snrDb, within(2.0));
  }

  private static SpeechComparison hear(String setting, String position) {
    Rack near = new Rack();
    Rack far = across(near, 20, 0, "modes.noise_reduction=" + setting);
    near.say(SPEECH);
    near.run(0.4);
    if (position != null) {
      far.set("noise-reduction", position);
    }
    near.run(3.6);
    return SpeechComparison.of(Signals.slice(SPEECH, 0, 3.8), far.heard());
  }

  private static Rack across(Rack near, double snrDb, double offsetHz, String... settings) {
    Rack far = near.facing(settings);
    HfPath path = new HfPath(48_000, -8, new PathSettings(Fading.STEADY, snrDb, offsetHz), 1);
    far.beforeEachStep(() -> Arrays.setAll(far.radioIn, i -> path.process(far.radioIn[i])));
    return far;
  }
}
