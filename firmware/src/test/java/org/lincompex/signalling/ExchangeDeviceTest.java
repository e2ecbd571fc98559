package org.lincompex.signalling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;

/** What the receiving device does to its relay, its lead and its line. */
class ExchangeDeviceTest {
  private static final int SPEECH_FROM_F_HZ = -600;

  @ParameterizedTest
  @CsvSource({"BREAK_66, 67, 33", "BREAK_50, 50, 50"})
  void raggedPulsesGoOutClean(PulseRatio ratio, int breakMs, int makeMs) {
    ExchangeRig rig = new ExchangeRig(ratio).seize();
    rig.pulses(1, 30, 45).pulses(1, 90, 30).pulses(1, 50, 450).pulses(2, 40, 70).make(450);
    rig.endDialling();

    assertThat(rig.selector.breaksMs).hasSize(5).containsOnly(breakMs);
    assertThat(rig.selector.makesMs)
        .as("the wait for dial tone, and the pause between digits")
        .containsExactly(1501, makeMs, makeMs, makeMs + 801, makeMs);
    assertThat(new TelephoneNumber(rig.device.numberCode())).hasToString("32");
  }

  @Test
  void theEchoSuppressorIsDisabledFromTheSeizeUntilTheLastPulse() {
    ExchangeRig rig = new ExchangeRig().reversals(300).make(200);
    assertThat(rig.device.isEchoSuppressorDisabled()).isFalse();

    assertThat(rig.make(500).state()).isEqualTo(CallState.SEIZED);
    assertThat(rig.device.isEchoSuppressorDisabled()).isTrue();

    assertThat(rig.digit(10).reversals(300).silence(200).state()).isEqualTo(CallState.DIALLING);
    assertThat(rig.device.isEchoSuppressorDisabled()).isTrue();

    assertThat(rig.silence(200).state()).isEqualTo(CallState.CONNECTED);
    assertThat(rig.device.isEchoSuppressorDisabled()).isFalse();
  }

  @Test
  void noToneReachesTheLineWhileItIsDialled() {
    ExchangeRig rig = new ExchangeRig().reversals(100);
    rig.takeLine();
    rig.reversals(200).make(700).digit(2).endDialling();

    assertThat(Level.peakDbfs(rig.takeLine())).isLessThan(ExchangeRig.TONE_DBFS - 45);
  }

  @Test
  void speechPassesInACallAndAReleaseIsCutOffWithin60Ms() {
    ExchangeRig rig = ExchangeRig.connected();
    rig.takeLine();
    assertThat(Level.dbfs(rig.tone(SPEECH_FROM_F_HZ, 0, 200).silence(100).takeLine()))
        .isCloseTo(ExchangeRig.TONE_DBFS - 1.76, within(0.1));

    double[] line = rig.reversals(600).takeLine();

    assertThat(Signals.slice(line, 0.06)).containsOnly(0.0);
  }

  @Test
  void pulsesInACallAreNotDialled() {
    assertThat(ExchangeRig.connected().make(500).digit(5).make(2000).selector.digits())
        .isEqualTo("1");
  }

  @Test
  void theLineIsReleasedWhenTheSignalHasBeenGoneForTheSetTime() {
    ExchangeRig rig = ExchangeRig.connected();
    rig.signalPresent = false;
    rig.silence(ExchangeRig.RELEASE_AFTER_MS - 1).signalPresent = true;
    rig.silence(1).signalPresent = false;

    assertThat(rig.silence(ExchangeRig.RELEASE_AFTER_MS - 1).device.isLoopClosed()).isTrue();
    assertThat(rig.silence(1).device.isLoopClosed()).isFalse();
    assertThat(rig.state()).isEqualTo(CallState.IDLE);
  }

  @ParameterizedTest
  @EnumSource(names = {"SEIZED", "DIALLING", "CONNECTED"})
  void anAbortDropsBothLeadsAtOnceAndForGood(CallState from) {
    ExchangeRig rig = from == CallState.CONNECTED ? ExchangeRig.connected() : ExchangeRig.seized();
    if (from == CallState.DIALLING) {
      rig.digit(10);
    }
    assertThat(rig.state()).isEqualTo(from);

    rig.device.abort();

    assertThat(rig.device.isLoopClosed()).isFalse();
    assertThat(rig.device.isEchoSuppressorDisabled()).isFalse();
    assertThat(rig.make(500).digit(2).make(2000).selector.seizures()).isOne();
    assertThat(rig.selector.isHeld()).isFalse();
  }

  @Test
  void aSeizeInACallClearsItFirst() {
    ExchangeRig rig = ExchangeRig.connected().reversals(300).make(1250);
    assertThat(rig.device.isLoopClosed()).isFalse();
    rig.selector.makesMs.clear();

    rig.digit(7).endDialling();

    assertThat(rig.selector.seizures()).isEqualTo(2);
    assertThat(rig.selector.makesMs.get(0)).as("the wait for dial tone").isBetween(1500, 1505);
    assertThat(rig.selector.digits()).isEqualTo("7");
  }

  @Test
  void aCallReleasedInMidDigitLeavesNoPulseForTheNext() {
    ExchangeRig rig = ExchangeRig.seized().digit(10).make(50);
    rig.device.release();

    assertThat(rig.seize().digit(2).endDialling().selector.digits()).isEqualTo("2");
  }

  @Test
  void theLoopStaysOpenForASecondAfterARefusal() {
    ExchangeRig rig = ExchangeRig.seized().pulses(11, 67, 33).make(100).reversals(300).make(500);

    assertThat(rig.state()).isEqualTo(CallState.SEIZED);
    assertThat(rig.device.isLoopClosed()).isFalse();
    assertThat(rig.make(300).device.isLoopClosed()).isTrue();
  }

  @Test
  void aRefusalGivesABusyToneForHalfAMinute() {
    ExchangeRig rig = ExchangeRig.seized().digit(11);
    double[] sent = Signals.through(rig.device::toRadio, Signals.silence(1));

    assertThat(Arrays.stream(Level.framesDbfs(sent)).filter(dbfs -> dbfs > -26).count())
        .isBetween(24L, 26L);
    assertThat(Level.dbfs(Signals.slice(sent, 0.01, 0.24))).isCloseTo(-22, within(0.1));
    assertThat(rig.silence(28_000).state()).isEqualTo(CallState.REFUSED);
    assertThat(rig.silence(2000).state()).isEqualTo(CallState.IDLE);
  }
}
