package org.lincompex.signalling;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exchange's end refuses a number that it may have misread, and no other. */
class DoubtfulDigitsTest {
  private static final double GONE_DB = -100;

  private final ExchangeRig rig = new ExchangeRig();

  @ParameterizedTest
  @CsvSource({
    "1, 115, 33, 1", "1, 125, 33, refused",
    "3, 35, 23, 3", "3, 30, 21, refused",
    "3, 67, 70, 3", "3, 67, 77, refused",
    "2, 67, 390, refused", "2, 67, 410, 11",
    "10, 67, 33, 0", "11, 67, 33, refused"
  })
  void pulsesMustBeThoseOfADial(int count, int breakMs, int makeMs, String outcome) {
    rig.seize().pulses(count, breakMs, makeMs).make(800);

    assertThat(outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"15, 2", "26, refused", "67, refused", "110, refused", "500, refused"})
  void aDropoutIsNeverDialledAsAOne(int ms, String outcome) {
    rig.seize().silence(ms).make(800).digit(2);

    assertThat(outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"-8, 67, 4", "-8, 40, refused", "-40, 67, refused"})
  void aPulseWithNoBreakToneCountsOnlyAmongWeakOnesOfItsLength(
      double noiseDb, int ms, String outcome) {
    rig.noiseDb = noiseDb;
    rig.seize().breakDb = -10;
    rig.pulses(2, 67, 33).silence(ms).make(100 - ms).digit(1);

    assertThat(outcome()).isEqualTo(outcome);
  }

  @Test
  void twoPulsesWithNoBreakToneMustBeAlike() {
    rig.noiseDb = -8;
    rig.seize().breakDb = -10;
    rig.pulses(1, 67, 33).silence(40).make(60).silence(67).make(33).digit(1);

    assertThat(outcome()).isEqualTo("refused");
  }

  @ParameterizedTest
  @CsvSource({
    "-60, 100, 4",
    "-60, 120, 4",
    "-60, 135, refused",
    "-60, 200, refused",
    "-20, 100, refused"
  })
  void onePulseHiddenBetweenTwoOthersIsPutBack(double makeDb, int gapMs, String outcome) {
    rig.noiseDb = -20;
    rig.seize();
    fadeOut(-20).make(100).pulses(2, 67, 33);
    rig.makeDb = makeDb;
    rig.make(gapMs);
    rig.makeDb = -20;
    rig.digit(1);

    assertThat(outcome()).isEqualTo(outcome);
  }

  @Test
  void pulsesAreReadFromTheBreakToneAlone() {
    rig.noiseDb = -25;
    rig.seize().pulses(1, 67, 33);
    rig.makeDb = GONE_DB;
    rig.pulses(4, 67, 33);
    rig.makeDb = 0;
    rig.digit(1);

    assertThat(outcome()).isEqualTo("6");
  }

  @ParameterizedTest
  @CsvSource({"0, 23", "100, refused"})
  void aFadeThatCouldHideADigitIsDoubted(int deepMs, String outcome) {
    rig.noiseDb = -20;
    rig.seize().digit(2);
    fadeOut(deepMs > 0 ? -50 : -15).make(deepMs);
    fadeIn().make(700).digit(3);

    assertThat(outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"-26, 25", "-28, 35", "-30, 67", "-20, 67", "-36, 67"})
  void aLonePulseThatBarelyShowsInAFadeIsNeverDropped(int breakDb, int shownMs) {
    rig.noiseDb = -20;
    rig.seize().digit(2);
    int hiddenMs = (67 - shownMs) / 2;
    fadeOut(-26).silence(hiddenMs).tone(-85, breakDb, shownMs).silence(hiddenMs);
    fadeIn().make(700).digit(3);

    assertThat(outcome()).isIn("213", "refused");
  }

  @Test
  void aFadeTooNearADigitToHideAnotherIsNot() {
    rig.noiseDb = -20;
    rig.seize().digit(2);
    fadeOut(-50).make(100);
    fadeIn().digit(3);

    assertThat(outcome()).isEqualTo("23");
  }

  @ParameterizedTest
  @CsvSource({"-24, refused", "-12, 3"})
  void aFadeJustBeforeAWeakPulseMayHaveHiddenOne(double breakDb, String outcome) {
    rig.noiseDb = -20;
    rig.seize();
    fadeOut(-50).make(100);
    rig.makeDb = -20;
    rig.breakDb = breakDb;
    rig.make(40).pulses(3, 67, 33);
    rig.makeDb = rig.breakDb = 0;
    rig.make(800);

    assertThat(outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"-24, 33, refused", "-12, 33, 3", "-24, 200, 3"})
  void aFadeJustAfterAWeakPulseMayHaveHiddenOne(double breakDb, int afterMs, String outcome) {
    rig.noiseDb = -20;
    rig.seize();
    fadeOut(-20).make(100);
    rig.breakDb = breakDb;
    rig.pulses(2, 67, 33).pulses(1, 67, afterMs);
    rig.makeDb = GONE_DB;
    rig.make(100);
    rig.makeDb = -40;
    rig.breakDb = 0;
    fadeIn().make(600);

    assertThat(outcome()).isEqualTo(outcome);
  }

  @Test
  void aFadeThatCouldHideTheLastDigitIsDoubted() {
    rig.noiseDb = -20;
    rig.seize().digit(2);
    fadeOut(-50).make(100);
    fadeIn().make(700);

    assertThat(outcome()).isEqualTo("refused");
  }

  @Test
  void eachDigitIsJudgedByItsOwnPulses() {
    rig.noiseDb = -8;
    rig.seize().breakDb = -10;
    rig.digit(2).silence(67).make(800);

    assertThat(outcome()).isEqualTo("refused");
  }

  @Test
  void aStaticCrashDoesNotDeafenTheReader() {
    rig.seize().make(600).noiseDb = 25;
    rig.make(2).noiseDb = -60;
    rig.make(200).makeDb = rig.breakDb = -25;
    rig.make(200).digit(3);

    assertThat(outcome()).isEqualTo("3");
  }

  @Test
  void aRefusalIsCountedAndSpoilsNoLaterCall() {
    rig.seize().digit(11);
    assertThat(rig.state()).isEqualTo(CallState.REFUSED);
    assertThat(rig.selector.isHeld()).isFalse();

    rig.silence(300).seize().digit(4);

    assertThat(outcome()).isEqualTo("4");
    assertThat(rig.device.refusedCount()).isOne();
  }

  private ExchangeRig fadeOut(double toDb) {
    while (rig.makeDb > toDb) {
      rig.make(4).makeDb--;
    }
    return rig;
  }

  private ExchangeRig fadeIn() {
    while (rig.makeDb < 0) {
      rig.make(4).makeDb++;
    }
    return rig;
  }

  private String outcome() {
    rig.endDialling();
    return rig.state() == CallState.CONNECTED ? rig.selector.digits() : rig.state().toString();
  }
}
