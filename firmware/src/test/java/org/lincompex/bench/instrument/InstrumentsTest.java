package org.lincompex.bench.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lincompex.bench.instrument.Signals.concat;
import static org.lincompex.bench.instrument.Signals.noise;
import static org.lincompex.bench.instrument.Signals.silence;
import static org.lincompex.bench.instrument.Signals.slice;
import static org.lincompex.bench.instrument.Signals.sum;
import static org.lincompex.bench.instrument.Signals.tone;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstrumentsTest {
  @Test
  void levelIsThatOfASine() {
    assertThat(Level.dbfs(new double[] {0, 1, 0, -1})).isCloseTo(0, within(1e-9));
    assertThat(Level.dbfs(new double[] {1, -1})).isCloseTo(3.01, within(0.01));
    assertThat(Level.peakDbfs(new double[] {0.1, -0.5})).isCloseTo(-6.02, within(0.01));
    assertThat(Level.dbfs(silence(0.1))).isEqualTo(Level.FLOOR_DBFS);
    assertThat(Level.dbfs(noise(-30, 2, 1))).isCloseTo(-30, within(0.1));
  }

  @Test
  void framesLastTwentyMilliseconds() {
    assertThat(Level.framesDbfs(concat(tone(1000, -10, 0.02), tone(1000, -40, 0.03))))
        .containsExactly(new double[] {-10, -40}, within(0.001));
  }

  @Test
  void generatedToneStaysTrueForAMinute() {
    double[] x = tone(1020.3, -6.0206, 60);
    int last = x.length - 1;
    assertThat(x[last]).isCloseTo(0.5 * Math.sin(2 * Math.PI * 1020.3 * last / 8000), within(1e-6));
  }

  @Test
  void conversionToFixedPointClips() {
    assertThat(Signals.toFixed(new double[] {0.5, 2, -2}))
        .containsExactly(1 << 22, (1 << 23) - 1, -(1 << 23));
    assertThat(Signals.through(sample -> sample / 2, new double[] {0.5})).containsExactly(0.25);
  }

  @Test
  void selectiveMeterReadsBesideAToneSeventyDecibelsLouder() {
    Tone weak = Tone.at(sum(tone(2800, -80, 0.2), tone(2900, -10, 0.2)), 2800);
    assertThat(weak.dbfs()).isCloseTo(-80, within(0.1));
    assertThat(weak.phase()).isCloseTo(-Math.PI / 2, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(doubles = {301.7, 1000, 2903.21})
  void counterReadsAToneInNoise(double hz) {
    Tone found = Tone.strongest(sum(tone(hz, -20, 0.5), noise(-40, 0.5, 2)), 200, 3400);
    assertThat(found.hz()).isCloseTo(hz, within(0.02));
    assertThat(found.dbfs()).isCloseTo(-20, within(0.05));
  }

  @Test
  void onePercentOfHarmonicIsFortyDecibelsDown() {
    double[] x = sum(tone(1020.4, -10, 0.5), tone(3061.2, -50, 0.5));
    assertThat(Tone.distortionDb(x, Tone.strongest(x, 200, 3400))).isCloseTo(-40, within(0.05));
  }

  @Test
  void analyticSignalFollowsAmplitudeAndFrequency() {
    double[] x = new double[4000];
    double radians = 2 * Math.PI / 8000;
    Arrays.setAll(
        x,
        n ->
            (0.5 + 0.2 * Math.sin(7 * radians * n))
                * Math.cos(2000 * radians * n + 5 * Math.sin(10 * radians * n)));
    Analytic band = Analytic.of(sum(x, tone(500, -6, 0.5)), 1700, 2300);
    for (int n = 1000; n < 3000; n += 37) {
      assertThat(band.envelope()[n]).isCloseTo(0.5 + 0.2 * Math.sin(7 * radians * n), within(1e-3));
      assertThat(band.frequencyHz()[n])
          .isCloseTo(2000 + 50 * Math.cos(10 * radians * (n - 0.5)), within(0.05));
    }
  }

  @Test
  void shiftMovesAToneAndLeavesNoImage() {
    double[] x = slice(Signals.shifted(tone(1000, -10, 1), -60), 0.25, 0.75);
    assertThat(Tone.at(x, 940).dbfs()).isCloseTo(-10, within(0.01));
    assertThat(Tone.at(x, 1060).dbfs()).isLessThan(-90);
  }

  @Test
  void spectrumPutsPowerInItsBand() {
    Spectrum spectrum = Spectrum.of(sum(tone(700, -10, 1), tone(2000, -60, 1)), 1024);
    assertThat(spectrum.bandDbfs(600, 800)).isCloseTo(-10, within(0.01));
    assertThat(spectrum.bandDbfs(1900, 2100)).isCloseTo(-60, within(0.01));
    assertThat(Spectrum.of(tone(1000, -10, 1), 1024, 48_000).bandDbfs(5700, 6300))
        .isCloseTo(-10, within(0.01));
  }

  @Test
  void spectrogramFollowsTime() {
    var columns = Spectrum.spectrogram(concat(tone(500, 0, 0.032), tone(3000, 0, 0.032)), 256, 256);
    assertThat(columns.stream().map(column -> column.bandDbfs(0, 1000) > -1))
        .containsExactly(true, false);
  }

  @Test
  void weightingTakesTwoAndAHalfDecibelsOffFlatNoise() {
    Spectrum flat = Spectrum.of(Analytic.of(noise(-30, 8, 3), 325, 3375).real(), 1024);
    assertThat(flat.bandDbfs(0, 4000) - flat.psophometricDbfs()).isCloseTo(2.5, within(0.15));
  }

  @ParameterizedTest
  @CsvSource({"300, -10.6", "800, 0", "2000, -3", "3500, -8.5"})
  void psophometerWeighsTones(double hz, double weightDb) {
    assertThat(Spectrum.of(tone(hz, 0, 1), 2048).psophometricDbfs())
        .isCloseTo(weightDb, within(0.1));
  }

  /** The losses are worked out from the network's formula, relative to that at 600 Hz. */
  @ParameterizedTest
  @CsvSource({"200, 5.5", "1000, 1.5", "3000, 17.9"})
  void telephoneSignalHasTheSpectrumOfG227(double hz, double lossDb) {
    double[] x = TelephoneSignal.generate(-20, 16, 4);
    Spectrum spectrum = Spectrum.of(x, 1600);
    assertThat(spectrum.bandDbfs(580, 620) - spectrum.bandDbfs(hz - 20, hz + 20))
        .isCloseTo(lossDb, within(0.8));
    assertThat(Level.dbfs(x)).isCloseTo(-20, within(0.05));
    assertThat(Level.amplitude(Level.peakDbfs(x) + 20) * Math.sqrt(2)).isBetween(3.4, 3.5001);
  }

  @Test
  void delayIsFoundDespiteMistuning() {
    double[] late = Signals.shifted(concat(silence(0.0415), syllables()), 40);
    assertThat(Delay.samples(syllables(), late, 1000)).isEqualTo(332);
  }

  @Test
  void speechComparisonFindsGainAndNoise() {
    double[] heard = concat(silence(0.04), Signals.amplified(syllables(), -3));
    SpeechComparison found = SpeechComparison.of(syllables(), sum(heard, noise(-63, 2.04, 5)));
    assertThat(found.delaySamples()).isEqualTo(320);
    assertThat(found.gainDb()).isCloseTo(-3, within(0.05));
    assertThat(found.levelErrorDb()).isCloseTo(3, within(0.05));
    assertThat(found.pauseNoiseDb()).isCloseTo(-40, within(0.5));
  }

  @Test
  void silenceHasNoSpeechToCompare() {
    assertThat(SpeechComparison.of(silence(1), silence(1)).levelErrorDb()).isNaN();
    assertThat(SpeechComparison.of(new double[0], new double[0]).pauseNoiseDb()).isNaN();
  }

  private static double[] syllables() {
    return concat(
        silence(0.3), tone(700, -20, 0.3), silence(0.4), tone(1100, -20, 0.5), silence(0.5));
  }
}
