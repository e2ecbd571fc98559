package org.lincompex.receive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lincompex.receive.Circuit.CENTRE_HZ;
import static org.lincompex.receive.Circuit.CONTROL_DBFS;
import static org.lincompex.receive.Circuit.SENT;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincompex.bench.instrument.Analytic;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.SpeechComparison;
import org.lincompex.bench.path.Fading;

/** Speech keeps its level, and its pauses stay quiet, through what HF does to it. */
class HardPathsTest {
  private static void assertCarries(String what, double[] radio, double mostErrorDb) {
    SpeechComparison found = Circuit.compare(Circuit.receive(radio));
    System.out.printf(
        "%s: level error %.1f dB rms, pauses %.0f dB%n",
        what, found.levelErrorDb(), found.pauseNoiseDb());
    assertThat(found.levelErrorDb()).isLessThan(mostErrorDb);
    assertThat(found.pauseNoiseDb()).isLessThan(-35);
  }

  @ParameterizedTest
  @CsvSource({
    "STEADY, 10, 4.5",
    "FLAT, 30, 2.5",
    "MODERATE, 20, 4.5",
    "POOR, 30, 3",
    "POOR, 20, 4.5",
    "FLUTTER, 25, 4.5"
  })
  void fading(Fading fading, double snrDb, double mostErrorDb) {
    assertCarries(
        fading + " at " + snrDb + " dB",
        Circuit.over(Circuit.path(fading, snrDb, 0, 1), SENT),
        mostErrorDb);
  }

  @ParameterizedTest
  @CsvSource({"-120, 0, -3", "110, 0, 6", "30, 0, -3", "-110, 10, -3", "110, -10, -10"})
  void aCarrierInOrBesideTheControlBand(double startHz, double hzPerSecond, double overToneDb) {
    double[] carrier = new double[SENT.length];
    Arrays.setAll(
        carrier,
        n -> {
          double seconds = Signals.seconds(n);
          double cycles = (CENTRE_HZ + startHz + hzPerSecond * seconds / 2) * seconds;
          return seconds < 0.5 ? 0 : Math.sin(2 * Math.PI * cycles);
        });
    assertCarries(
        "carrier from " + startHz + " Hz at " + hzPerSecond + " Hz/s, " + overToneDb + " dB",
        Circuit.steady(
            30, Signals.sum(SENT, Signals.amplified(carrier, CONTROL_DBFS + overToneDb))),
        2);
  }

  @Test
  void theVoiceStaysAudibleWhileTheToneAloneIsLost() {
    double[] line = Circuit.receive(Circuit.withToneLostFor3Seconds(CENTRE_HZ - 30, 3.5, 6));
    double[] framesDbfs = Level.framesDbfs(Signals.slice(line, 2, 5));
    Arrays.sort(framesDbfs);
    double faintestTenthDbm0 = framesDbfs[framesDbfs.length / 10] - Circuit.ZERO_DBM0;
    assertThat(faintestTenthDbm0).isGreaterThan(-45);
  }

  @Test
  void aRadioThatCutsOffJustAboveTheTone() {
    assertCarries(
        "radio's filter", Analytic.of(Circuit.steady(20, SENT), 100, CENTRE_HZ + 100).real(), 2);
  }

  @Test
  void aRadiosOwnGainControl() {
    double[] radio = Circuit.over(Circuit.path(Fading.MODERATE, 30, 0, 1), SENT);
    double attackPerSample = 1.0 / Signals.count(0.002);
    double releasePerSample = 1.0 / Signals.count(0.2);
    double peak = 0.1;
    for (int n = 0; n < radio.length; n++) {
      double size = Math.abs(radio[n]);
      peak += (size - peak) * (size > peak ? attackPerSample : releasePerSample);
      radio[n] *= Level.amplitude(-14) / peak;
    }
    assertCarries("gain control", radio, 3);
  }

  @Test
  void fiveFullScaleClicksASecond() {
    double[] radio = Circuit.steady(30, SENT);
    Random random = new Random(1);
    for (int n = 0; n < radio.length; n += 1 + random.nextInt(3200)) {
      radio[n] = random.nextBoolean() ? 1 : -1;
    }
    assertCarries("clicks", radio, 2);
  }
}
