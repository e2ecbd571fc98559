package org.lincompex.receive.blanker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lincompex.receive.Circuit.SENT;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.SpeechComparison;
import org.lincompex.bench.path.Fading;
import org.lincompex.bench.path.Impairments;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.History;
import org.lincompex.receive.Circuit;

class NoiseBlankerTest {
  private static final int SETTLED_AGE = 8;

  /** The signal as the filters find it, with no delay. */
  private static double[] blanked(double[] radio) {
    History history = new History(SETTLED_AGE + 1);
    NoiseBlanker blanker = new NoiseBlanker(Circuit.CHANNEL.levels(), history);
    int[] samples = Signals.toFixed(radio);
    for (int n = 0; n < samples.length; n++) {
      history.push(samples[n]);
      blanker.process();
      if (n >= SETTLED_AGE) {
        samples[n - SETTLED_AGE] = history.get(SETTLED_AGE);
      }
    }
    return Signals.fromFixed(samples);
  }

  private static double differenceDb(double[] changed, double[] original) {
    double[] difference = new double[original.length];
    for (int n = 0; n < difference.length; n++) {
      difference[n] = changed[n] - original[n];
    }
    return Level.dbfs(Signals.slice(difference, 5)) - Level.dbfs(Signals.slice(original, 5));
  }

  @ParameterizedTest
  @CsvSource({
    "STEADY, 30, -45",
    "STEADY, 10, -25",
    "FLAT, 30, -20",
    "POOR, 20, -20",
    "FLUTTER, 25, -15"
  })
  void speechAndFadingAreLeftAlone(Fading fading, double snrDb, double mostChangeDb) {
    double[] radio = Circuit.over(Circuit.path(fading, snrDb, 0, 1), SENT);
    assertThat(differenceDb(blanked(radio), radio)).isLessThan(mostChangeDb);
  }

  @Test
  void readingAheadChangesNeitherWhatIsCutNorWhenSparksAreReported() {
    int[] samples = Signals.toFixed(Signals.noise(-30, 4, 1));
    for (int n = Signals.count(1); n < Signals.count(2); n += 101) {
      samples[n] = FixedPoint.FULL_SCALE - 1;
    }
    History[] histories = {new History(SETTLED_AGE + 1), new History(SETTLED_AGE + 1)};
    NoiseBlanker plain = new NoiseBlanker(Circuit.CHANNEL.levels(), histories[0]);
    NoiseBlanker reading = new NoiseBlanker(Circuit.CHANNEL.levels(), histories[1]);
    int furthest = 0;
    boolean sparked = false;
    for (int n = 0; n < samples.length; n++) {
      furthest =
          Math.max(furthest, reading.readAhead(samples, n, Math.min(256, samples.length - n)));
      histories[0].push(samples[n]);
      histories[1].push(samples[n]);
      plain.process();
      reading.process();
      assertThat(histories[1].get(SETTLED_AGE)).isEqualTo(histories[0].get(SETTLED_AGE));
      assertThat(reading.isSparking()).isEqualTo(plain.isSparking());
      sparked |= plain.isSparking();
    }
    assertThat(furthest).isEqualTo(256);
    assertThat(sparked).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -20})
  void sparksAreCutAtAnyLevelOfTheRadio(double gainDb) {
    double[] clean = Signals.amplified(Circuit.overRadios(Impairments.NONE, 0, SENT), gainDb);
    double[] sparking =
        Signals.amplified(Circuit.overRadios(Impairments.NONE.withSparksDb(6), 0, SENT), gainDb);
    assertThat(differenceDb(blanked(sparking), clean))
        .isLessThan(differenceDb(sparking, clean) - 6);
  }

  @ParameterizedTest
  @CsvSource({"3, Infinity, 2.2", "0, 6, 4.5"})
  void speechKeepsItsLevelAmongCrashesAndSparks(double crashes, double sparksDb, double mostDb) {
    Impairments noise = Impairments.NONE.withCrashesPerSecond(crashes).withSparksDb(sparksDb);
    SpeechComparison found = Circuit.compare(Circuit.receive(Circuit.overRadios(noise, 0, SENT)));
    System.out.printf(
        "%s: level error %.1f dB rms, pauses %.0f dB%n",
        noise, found.levelErrorDb(), found.pauseNoiseDb());
    assertThat(found.levelErrorDb()).isLessThan(mostDb);
    assertThat(found.pauseNoiseDb()).isLessThan(-40);
  }
}
