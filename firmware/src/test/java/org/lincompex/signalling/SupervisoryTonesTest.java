package org.lincompex.signalling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincompex.bench.instrument.Analytic;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.Tone;
import org.lincompex.bench.speech.SpeechSample;

class SupervisoryTonesTest {
  private static final double ZERO_DBM0 = -12;

  @ParameterizedTest
  @CsvSource({"17, -10", "33, -10", "133, -10", "133, -29", "245, 0"})
  void aLowToneIsSentAt425HzInItsCadenceAndAtItsLevel(double hz, double dbm0) {
    double[] added = added(burst(hz, dbm0), CallState.SEIZED);

    Tone moved = Tone.strongest(Signals.slice(added, 0.5, 1), 100, 3000);
    assertThat(moved.hz()).isCloseTo(425, within(0.1));
    assertThat(moved.dbfs()).isCloseTo(ZERO_DBM0 + dbm0, within(0.3));
    double half = Level.amplitude(ZERO_DBM0 + dbm0) / 2;
    long sounding = Arrays.stream(Analytic.of(added).envelope()).filter(x -> x > half).count();
    assertThat(Signals.seconds(sounding)).isCloseTo(1, within(0.005 + 1.5 / hz));
  }

  @ParameterizedTest
  @CsvSource({
    "255, -10, SEIZED",
    "15, -10, SEIZED",
    "50, -31, CONNECTED",
    "133, -10, IDLE",
  })
  void aToneThatPassesAndHumAndAnIdleLineAreLeftAlone(double hz, double dbm0, CallState state) {
    assertThat(added(burst(hz, dbm0), state)).containsOnly(0.0);
  }

  @Test
  void aToneThatWandersOrSwellsIsTakenForAVoice() {
    double[] wandering = Signals.silence(1);
    Arrays.setAll(wandering, n -> 0.1 * Math.sin(0.1 * n * (1 + n / 200_000.0)));
    double[] swelling = Signals.silence(1);
    Arrays.setAll(swelling, n -> 0.02 * Math.exp(n / 8000.0) * Math.sin(0.1 * n));

    assertThat(added(wandering, CallState.CONNECTED)).containsOnly(0.0);
    assertThat(added(swelling, CallState.CONNECTED)).containsOnly(0.0);
    assertThat(added(SpeechSample.samples(), CallState.CONNECTED)).containsOnly(0.0);
  }

  @Test
  void aToneCutOffByAReleaseIsNotHeardInTheNextCall() {
    SupervisoryTones tones = new SupervisoryTones(ZERO_DBM0);
    Signals.through(sample -> tones.process(sample, CallState.SEIZED), Signals.tone(133, -22, 1));
    Signals.through(sample -> tones.process(sample, CallState.IDLE), Signals.silence(1));

    assertThat(Signals.through(s -> tones.process(s, CallState.SEIZED), Signals.silence(1)))
        .containsOnly(0.0);
  }

  private static double[] burst(double hz, double dbm0) {
    return Signals.concat(Signals.tone(hz, ZERO_DBM0 + dbm0, 1), Signals.silence(0.6));
  }

  private static double[] added(double[] line, CallState state) {
    SupervisoryTones tones = new SupervisoryTones(ZERO_DBM0);
    return Signals.through(sample -> tones.process(sample, state) - sample, line);
  }
}
