package org.lincompex.receive.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lincompex.receive.tuning.TuningVotes.VOTE;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincompex.air.LincompexSystem;
import org.lincompex.dsp.Complex;

/** Each witness of mistuning by itself, since in a circuit one can cover for the other. */
class TuningEvidenceTest {
  private static final int AMPLITUDE = 100_000;

  private final TuningVotes votes = new TuningVotes();
  private final RestingTone rest = new RestingTone();
  private final Complex sample = new Complex();

  private int favouriteHz() {
    return IntStream.rangeClosed(-110, 110)
        .boxed()
        .max(Comparator.comparingInt(votes::score))
        .orElseThrow();
  }

  /** A second of twelve harmonics, whose pitch starts at 120 Hz. */
  private void hearVowel(double glideHzPerSecond, double offsetHz, int correctionHz) {
    HarmonicFinder finder = new HarmonicFinder(LincompexSystem.A, votes);
    double shiftHz = offsetHz - correctionHz - LincompexSystem.A.voiceCentreHz();
    for (int n = 0; n < 4000; n++) {
      double seconds = n / 4000.0;
      double pitchCycles = (120 + glideHzPerSecond * seconds / 2) * seconds;
      sample.set(0, 0);
      for (int harmonic = 3; harmonic < 15; harmonic++) {
        double angle = 2 * Math.PI * (harmonic * pitchCycles + shiftHz * seconds);
        sample.re += (int) (AMPLITUDE * Math.cos(angle));
        sample.im += (int) (AMPLITUDE * Math.sin(angle));
      }
      finder.process(sample, 1000 * correctionHz);
    }
  }

  /** Whether the tone was found to have made way for a voice. */
  private boolean hearTone(double hz, int ms, boolean withVoice) {
    boolean spoke = false;
    for (int n = 0; n < ms / 2; n++) {
      double angle = 2 * Math.PI * hz * n / 500;
      sample.set((int) (AMPLITUDE * Math.cos(angle)), (int) (AMPLITUDE * Math.sin(angle)));
      long voice = withVoice ? 3L * AMPLITUDE * AMPLITUDE : 0;
      spoke |= rest.process(sample, voice, !withVoice) == RestingTone.Finding.SPOKE;
    }
    return spoke;
  }

  @ParameterizedTest
  @CsvSource({"23, 0", "-41, 0", "90, 70"})
  void harmonicsGiveTheMistuningToAHertz(int offsetHz, int correctionHz) {
    hearVowel(40, offsetHz, correctionHz);
    assertThat(favouriteHz()).isEqualTo(offsetHz);
    assertThat(votes.score(offsetHz)).isGreaterThan(12 * VOTE);
  }

  @Test
  void evenlySpacedTonesThatNeverMoveAreNoVoice() {
    hearVowel(0, 23, 0);
    assertThat(votes.score(favouriteHz())).isLessThanOrEqualTo(VOTE);
  }

  @Test
  void aVoteCountsAtEveryPeriodByHowSureItIs() {
    votes.add(20_000, 100_000, 2000);
    assertThat(IntStream.of(20, -80, 23, 17, 26, 70).map(votes::score))
        .containsExactly(VOTE / 2, VOTE / 2, VOTE / 4, VOTE / 4, 0, 0);
    votes.add(70_000, 400_000, 6001);
    assertThat(votes.score(70)).isZero();
  }

  @Test
  void newEvidencePushesOutEvenACertainty() {
    votes.settleOnZero();
    IntStream.range(0, 8).forEach(n -> votes.add(60_000, 400_000, 1000));
    assertThat(favouriteHz()).isZero();
    IntStream.range(0, 8).forEach(n -> votes.add(60_000, 400_000, 1000));
    assertThat(favouriteHz()).isEqualTo(60);
  }

  @Test
  void aToneThatRestsCountsOnceItHasMadeWayForAVoice() {
    assertThat(hearTone(68.3, 640, false)).isFalse();
    assertThat(rest.isPending()).isTrue();
    assertThat(rest.isExact()).isTrue();
    assertThat(hearTone(10, 96, true)).isTrue();
    assertThat(rest.millihertz()).isCloseTo(68_300, within(200));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a brief rest,                  64,  10, true",
    "a carrier that ignores speech, 640, 70, true",
    "a tone that rises with speech, 640, 95, true",
    "a teleprinter's other tone,    640, 10, false"
  })
  void nothingElseCounts(String name, int restMs, double thenHz, boolean withVoice) {
    hearTone(70, restMs, false);
    assertThat(hearTone(thenHz, 96, withVoice)).isFalse();
  }
}
