package org.lincompex.receive.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lincompex.receive.link.ToneRoughness.ROUGHEST;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincompex.receive.tone.ToneFilter;

class FalseToneScoreTest {
  private static final long NOISE = 1000;
  private static final long TONE = 1_000_000;
  private static final int ROUGH = 100;
  private static final int STEADY = 5;

  private final FalseToneScore falseTone = new FalseToneScore();

  private long doubtAfter(
      int seconds, int offsetHz, int roughness, long tone, long voice, boolean voiceSteady) {
    for (int step = 0; step < seconds * ToneFilter.RATE_HZ; step++) {
      falseTone.process(1000 * offsetHz, roughness, tone, voiceSteady, voice, NOISE);
    }
    return falseTone.doubt();
  }

  private long doubtAfter(int seconds, int offsetHz, long tone, long voice) {
    return doubtAfter(seconds, offsetHz, ROUGH, tone, voice, true);
  }

  @ParameterizedTest
  @CsvSource({"70, 1000", "110, 1000", "-20, 3000000", "-85, 3000000"})
  void whatASenderDoesRaisesNoDoubt(int offsetHz, long voice) {
    assertThat(doubtAfter(2, offsetHz, TONE, voice)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"30, 1000", "120, 1000", "-95, 3000000"})
  void speechWithNoVoiceOrAToneOutOfRangeIsDoubted(int offsetHz, long voice) {
    assertThat(doubtAfter(2, offsetHz, TONE, voice)).isGreaterThan(3 * ROUGHEST);
  }

  @Test
  void aFadeDoesNotClearAToneButTheResetAfterACalibrationDoes() {
    doubtAfter(2, 0, TONE, NOISE);
    assertThat(doubtAfter(3, 0, NOISE / 4, NOISE)).isGreaterThan(ROUGHEST);
    falseTone.reset();
    assertThat(falseTone.doubt()).isZero();
  }

  @Test
  void aRestThatWasHeardOffTuneIsExcused() {
    assertThat(doubtAfter(1, 10, TONE, NOISE)).isGreaterThan(3 * ROUGHEST);
    falseTone.excuse(ToneFilter.RATE_HZ);
    assertThat(falseTone.doubt()).isZero();
  }

  @Test
  void aTeleprinterIsNotExcusedByOneLongMark() {
    doubtAfter(2, 10, TONE, NOISE);
    falseTone.excuse(200 / ToneFilter.STEP_MS);
    assertThat(falseTone.doubt()).isGreaterThan(2 * ROUGHEST);
  }

  @Test
  void aVoiceClearsIt() {
    doubtAfter(2, 0, TONE, NOISE);
    assertThat(doubtAfter(3, 0, TONE, 3 * TONE)).isLessThan(ROUGHEST / 20);
  }

  @Test
  void aFaintVoiceCountsOnlyIfItIsAsSteadyAsATestSet() {
    long faint = 4 * NOISE;
    assertThat(doubtAfter(2, 0, STEADY, TONE, faint, false)).isGreaterThan(3 * ROUGHEST);
    assertThat(doubtAfter(1, 0, STEADY, TONE, faint, true)).isZero();
  }
}
