package org.lincompex.signalling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.audio.Samples;
import org.lincompex.bench.instrument.Analytic;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.Tone;
import org.lincompex.dsp.Rates;

/** The sending device, read with a frequency meter: M is make, B break, and a dash silence. */
class OperatorDeviceTest {
  private static final int F_HZ = 1785;
  private static final int RELEASE_AFTER_MS = 3000;
  private static final String BURST = "B10 M10 ".repeat(15).strip();
  private static final String SEIZE = "B10 M10 ".repeat(14) + "B10 ";
  private static final String RELEASE = BURST + " " + BURST;

  private final DoubleStream.Builder sent = DoubleStream.builder();
  private DiallingDevice device = device(PulseRatio.BREAK_66);
  private boolean signalPresent = true;
  private int lineSample;

  @ParameterizedTest
  @CsvSource({"BREAK_66, B67 M33 B67 M834 B67 M834", "BREAK_50, B50 M50 B50 M851 B50 M851"})
  void aNumberIsASeizeItsPulsesAndAnEndOfDialling(PulseRatio ratio, String pulses) {
    device = device(ratio);

    assertThat(device.dial(TelephoneNumber.parse("21").code())).isTrue();
    run(4000);

    assertThat(runs()).isEqualTo(SEIZE + "M710 " + pulses + " " + BURST);
    assertThat(device.state()).isEqualTo(CallState.CONNECTED);
  }

  @Test
  void theToneIs85HzEitherSideOfFAtMinus10Dbm0() {
    device.dial(1);
    run(1200);
    double[] signal = sent.build().toArray();

    Tone make = Tone.strongest(Signals.slice(signal, 0.5, 1), 300, 3000);
    assertThat(make.hz()).isCloseTo(F_HZ + 85, within(0.1));
    assertThat(make.dbfs()).isCloseTo(-22, within(0.1));
    assertThat(Tone.strongest(Signals.slice(signal, 1.11, 1.16), 300, 3000).hz())
        .isCloseTo(F_HZ - 85, within(0.5));
  }

  @Test
  void aReleaseIs600MsOfReversalsHoweverOftenItIsAskedFor() {
    device.release();
    run(400);
    device.release();
    assertThat(device.state()).isEqualTo(CallState.RELEASING);
    assertThat(device.dial(1)).isFalse();
    run(1000);

    assertThat(runs()).isEqualTo(RELEASE);
    assertThat(device.state()).isEqualTo(CallState.IDLE);
  }

  @Test
  void theLeadsAndSpeechFollowTheCall() {
    lineSample = 12_345;
    List<String> stages = new ArrayList<>();
    for (int ms = 0; ms < 4000; ms++) {
      if (ms == 10) {
        device.dial(1);
      } else if (ms == 2900) {
        device.release();
      }
      run(1);
      String stage =
          device.state()
              + (device.isEchoSuppressorDisabled() ? " echo" : "")
              + (device.isSignalling() ? " signalling" : "")
              + (device.bypassesPrivacy() ? " bypass" : "");
      if (stages.isEmpty() || !stage.equals(stages.get(stages.size() - 1))) {
        stages.add(stage);
      }
    }

    assertThat(stages)
        .containsExactly(
            "idle",
            "seizing echo signalling",
            "seizing echo signalling bypass",
            "seized echo signalling bypass",
            "dialling echo signalling bypass",
            "dialling echo signalling",
            "connected",
            "releasing signalling",
            "releasing signalling bypass",
            "releasing signalling",
            "idle");
    double[] signal = sent.build().toArray();
    assertThat(Signals.slice(signal, 0.02, 0.1)).containsOnly(0.0);
    assertThat(Signals.slice(signal, 2.6, 2.9)).containsOnly(Samples.fromFixed(lineSample));
    assertThat(Signals.slice(signal, 3.9)).containsOnly(Samples.fromFixed(lineSample));
  }

  @Test
  void theWayBackStaysOpen() {
    device.dial(1);
    run(500);

    assertThat(device.toLine(12_345, null, true)).isEqualTo(12_345);
  }

  @Test
  void aRaggedDialIsSentClean() {
    press(true, false, false);
    turnDial(1, 40, 45);
    turnDial(1, 85, 30);
    press(false, true, false);
    run(3000);

    assertThat(runs()).isEqualTo(SEIZE + "M710 B67 M33 B67 M834 " + BURST);
    assertThat(new TelephoneNumber(device.numberCode())).hasToString("2");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 20, 80, 0, SEIZED",
    "1, 22, 80, 1, DIALLING",
    "3, 67, 90, 0, IDLE",
    "11, 67, 33, 0, IDLE",
    "1, 130, 33, 0, IDLE"
  })
  void aBounceIsIgnoredAndWhatNoDialMakesIsRefused(
      int count, int breakMs, int makeMs, long number, CallState state) {
    press(true, false, false);
    turnDial(count, breakMs, makeMs);
    run(2000);

    assertThat(device.state()).isEqualTo(state);
    assertThat(device.numberCode()).isEqualTo(number);
    assertThat(device.refusedCount()).isEqualTo(state == CallState.IDLE ? 1 : 0);

    press(true, false, false);
    run(1000);
    assertThat(device.isEchoSuppressorDisabled()).as("the next call is sound").isTrue();
  }

  @Test
  void aStuckDialLeadReleasesTheCall() {
    press(true, false, false);
    device.setLeads(false, true, false, false);
    run(450);

    assertThat(device.state()).isEqualTo(CallState.RELEASING);
  }

  @Test
  void leadsActOnlyAsTheyBecomeActive() {
    for (int ms = 0; ms < 2500; ms++) {
      device.setLeads(true, false, true, ms > 100);
      run(1);
    }

    assertThat(device.state()).isEqualTo(CallState.IDLE);
  }

  @Test
  void aSeizeWaitsForAReleaseButIsNotKeptThroughACall() {
    press(false, false, true);
    press(true, false, false);
    run(1500);
    assertThat(device.state()).isEqualTo(CallState.SEIZED);

    press(true, false, false);
    device.abort();
    run(1500);
    assertThat(device.state()).isEqualTo(CallState.IDLE);
  }

  @Test
  void diallingEndsByItselfWhenTheDialHasRestedForHalfAMinute() {
    press(true, false, false);
    run(31_000);
    assertThat(device.state()).isEqualTo(CallState.SEIZED);
    run(700);
    assertThat(device.state()).isEqualTo(CallState.CONNECTED);
  }

  @Test
  void aLostSignalReleasesACallButNothingIsSentWithoutOne() {
    signalPresent = false;
    run(2 * RELEASE_AFTER_MS);
    device.abort();
    assertThat(device.dial(0)).isFalse();
    assertThat(device.state()).isEqualTo(CallState.IDLE);

    device.dial(1);
    run(RELEASE_AFTER_MS - 1);
    assertThat(device.state()).isEqualTo(CallState.CONNECTED);
    run(1);
    assertThat(device.state()).isEqualTo(CallState.RELEASING);
  }

  @Test
  void anAbortDropsTheLeadAndSendsARelease() {
    device.dial(1);
    device.abort();
    assertThat(device.isEchoSuppressorDisabled()).isFalse();
    run(1000);

    assertThat(runs()).isEqualTo(RELEASE);
  }

  private static DiallingDevice device(PulseRatio ratio) {
    return new DiallingSettings(DiallingRole.OPERATOR, F_HZ, ratio, RELEASE_AFTER_MS)
        .device(ChannelSettings.defaults(LincompexSystem.A));
  }

  private void press(boolean seize, boolean endOfDialling, boolean release) {
    device.setLeads(seize, false, endOfDialling, release);
    run(20);
    device.setLeads(false, false, false, false);
  }

  private void turnDial(int pulses, int breakMs, int makeMs) {
    for (int pulse = 0; pulse < pulses; pulse++) {
      device.setLeads(false, true, false, false);
      run(breakMs);
      device.setLeads(false, false, false, false);
      run(makeMs);
    }
  }

  private void run(int ms) {
    for (int n = 0; n < ms * Rates.LOOP_SAMPLES_PER_MS; n++) {
      device.toLine(0, null, signalPresent);
      sent.add(Samples.fromFixed(device.toRadio(lineSample)));
    }
  }

  /** Each stretch and its milliseconds, without the silence before and after. */
  private String runs() {
    Analytic signal = Analytic.of(sent.build().toArray());
    double[] envelope = signal.envelope();
    double[] hz = signal.frequencyHz();
    StringBuilder runs = new StringBuilder();
    char last = '-';
    int ms = 0;
    for (int n = 4; n < hz.length; n += Rates.LOOP_SAMPLES_PER_MS) {
      char now = envelope[n] < Level.amplitude(-28) ? '-' : hz[n] > F_HZ ? 'M' : 'B';
      if (now != last) {
        runs.append(last).append(ms).append(' ');
        last = now;
        ms = 0;
      }
      ms++;
    }
    return runs.substring(runs.indexOf(" ")).strip();
  }
}
