package org.lincompex.signalling;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each limit of CCIR 480, from both of its sides. */
class RecognitionTest {
  @ParameterizedTest
  @CsvSource({"180, IDLE", "200, SEIZED", "400, SEIZED", "420, IDLE"})
  void aSeizeBeginsWith200To400MsOfReversals(int ms, CallState state) {
    assertThat(new ExchangeRig().reversals(ms).make(700).state()).isEqualTo(state);
  }

  @ParameterizedTest
  @CsvSource({"285, 0", "300, 1"})
  void aSeizeGoesOnWith300MsOfMake(int ms, int seizures) {
    assertThat(new ExchangeRig().reversals(300).make(ms).silence(600).selector.seizures())
        .isEqualTo(seizures);
  }

  @ParameterizedTest
  @CsvSource({"75, IDLE", "99, SEIZED", "101, SEIZED", "125, IDLE"})
  void reversalsRunAt100Baud(int baud, CallState state) {
    assertThat(new ExchangeRig().reversals(300, baud).make(700).state()).isEqualTo(state);
  }

  @ParameterizedTest
  @CsvSource({"20, ''", "25, 1"})
  void aBreakOf25MsIsAPulse(int ms, String digits) {
    ExchangeRig rig = ExchangeRig.seized().breakFor(ms).make(800).endDialling();

    assertThat(rig.state()).isEqualTo(CallState.CONNECTED);
    assertThat(rig.selector.digits()).isEqualTo(digits);
  }

  @ParameterizedTest
  @CsvSource({"180, REFUSED", "200, CONNECTED", "400, CONNECTED", "420, REFUSED"})
  void diallingEndsWith200To400MsOfReversals(int ms, CallState state) {
    assertThat(ExchangeRig.seized().reversals(ms).silence(800).state()).isEqualTo(state);
  }

  @ParameterizedTest
  @CsvSource({"300, true", "490, true", "502, false", "5000, false"})
  void aReleaseIsOver500MsOfReversals(int ms, boolean held) {
    assertThat(ExchangeRig.connected().reversals(ms).silence(800).selector.isHeld())
        .isEqualTo(held);
  }

  @ParameterizedTest
  @CsvSource({"250, SEIZED", "400, IDLE"})
  void aSeizeRidesOutAFadeInItsMake(int ms, CallState state) {
    assertThat(new ExchangeRig().reversals(300).make(150).silence(ms).make(400).state())
        .isEqualTo(state);
  }

  @ParameterizedTest
  @CsvSource({"100, IDLE", "200, CONNECTED"})
  void aReleaseRidesOutAFade(int ms, CallState state) {
    assertThat(
            ExchangeRig.connected().reversals(260).silence(ms).reversals(260).silence(500).state())
        .isEqualTo(state);
  }

  @Test
  void aBreakToneAfterTheReversalsIsNoSeize() {
    assertThat(new ExchangeRig().reversals(300).make(150).breakFor(67).make(700).state())
        .isEqualTo(CallState.IDLE);
  }

  @ParameterizedTest
  @ValueSource(ints = {-170, 0, 170})
  void anotherToneAfterTheReversalsIsNoSeize(int fromFHz) {
    assertThat(new ExchangeRig().reversals(300).tone(fromFHz, 0, 700).state())
        .isEqualTo(CallState.IDLE);
  }

  @Test
  void pulsesWithNoSeizeDoNothing() {
    assertThat(new ExchangeRig().make(700).digit(10).digit(10).selector.seizures()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"7, 7, -60", "-35, -35, -60", "0, 0, 0", "0, -20, -25", "-20, 0, -25"})
  void aCallGoesThroughAtAnyLevelInNoiseAndWithOneToneWeak(
      double makeDb, double breakDb, double noiseDb) {
    ExchangeRig rig = new ExchangeRig();
    rig.noiseDb = noiseDb;
    rig.makeDb = Math.max(makeDb, breakDb);
    rig.breakDb = breakDb;
    rig.seize();
    rig.makeDb = makeDb;
    rig.digit(3).digit(1).endDialling();

    assertThat(rig.selector.digits()).isEqualTo("31");
    assertThat(rig.state()).isEqualTo(CallState.CONNECTED);
    assertThat(rig.reversals(600).silence(100).state()).isEqualTo(CallState.IDLE);
  }
}
