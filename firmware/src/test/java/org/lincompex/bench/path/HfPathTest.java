package org.lincompex.bench.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.bench.audio.Clip;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.Spectrum;
import org.lincompex.bench.instrument.Tone;

/** The paths against theory. */
class HfPathTest {
  private static final double PEP_DBFS = -8;
  private static final PathSettings CLEAN = PathSettings.CLEAN;

  @Test
  void aRayFadesAsRayleighSays() {
    double spreadHz = 100;
    int samples = 2_000_000;
    RayGain ray = new RayGain(new SplittableRandom(1));
    double[] power = new double[samples];
    int fades = 0;
    for (int i = 0; i < samples; i++) {
      ray.advance(spreadHz);
      power[i] = ray.re() * ray.re() + ray.im() * ray.im();
      fades += i > 0 && power[i - 1] >= 0.1 && power[i] < 0.1 ? 1 : 0;
    }

    assertThat(Arrays.stream(power).average().orElseThrow()).isCloseTo(1, within(0.02));
    for (double depth : new double[] {0.01, 0.1, 1, 3}) {
      double share = Arrays.stream(power).filter(p -> p < depth).count() / (double) samples;
      assertThat(share / (1 - Math.exp(-depth))).isCloseTo(1, within(0.04));
    }
    // Rice's rate of crossings, for a Gaussian spectrum whose deviation is half the spread.
    double fadesPerSecond = 2 * Math.sqrt(Math.PI * 0.1) * (spreadHz / 2) * Math.exp(-0.1);
    assertThat(fades / (samples / 8000.0) / fadesPerSecond).isCloseTo(1, within(0.03));
  }

  /** Impulses 4 ms apart, each too short to see the fading, sample both rays as they move. */
  @ParameterizedTest
  @CsvSource({
    "FLAT, 0, 1",
    "FLAT_SLOW, 0, 0.2",
    "GOOD, 4, 0.1",
    "MODERATE, 8, 0.5",
    "POOR, 16, 1",
    "FLUTTER, 4, 10"
  })
  void eachPathHasItsRaysAndSpread(Fading fading, int echoSamples, double spreadHz) {
    int period = 32;
    int seeds = 1500;
    int echoAt = echoSamples == 0 ? 4 : echoSamples;
    double firstPower = 0;
    double echoPower = 0;
    double cross = 0;
    double change = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Ionosphere path = new Ionosphere(PEP_DBFS, CLEAN.withFading(fading), seed);
      double[] heard = new double[Ionosphere.DELAY_SAMPLES + 2 * period];
      for (int i = 0; i < heard.length; i++) {
        heard[i] = path.process(i % period == 0 ? 1 : 0);
      }
      double first = heard[Ionosphere.DELAY_SAMPLES];
      double echo = heard[Ionosphere.DELAY_SAMPLES + echoAt];
      // A real impulse shows the real part of a gain, which has half its power.
      firstPower += 2 * first * first / seeds;
      echoPower += 2 * echo * echo / seeds;
      cross += 2 * first * echo / seeds;
      change += 2 * Math.pow(heard[Ionosphere.DELAY_SAMPLES + period] - first, 2) / seeds;
    }

    assertThat(firstPower).isCloseTo(echoSamples == 0 ? 1 : 0.5, within(0.08));
    assertThat(echoPower).isCloseTo(echoSamples == 0 ? 0 : 0.5, within(0.05));
    assertThat(cross).isCloseTo(0, within(0.04));
    double deviationHz = Math.sqrt(change / firstPower) / (2 * Math.PI * period / 8000);
    assertThat(2 * deviationHz / spreadHz).isCloseTo(1, within(0.08));
  }

  @Test
  void flutterSpreadsAToneIntoAGaussianOfTheSamePower() {
    double[] heard = through(CLEAN.withFading(Fading.FLUTTER), 1, Signals.tone(1000, -25, 120));
    Spectrum spectrum = Spectrum.of(heard, 32_768);

    assertThat(Level.dbfs(heard)).isCloseTo(-25, within(0.3));
    assertThat(shareWithin(spectrum, 5)).isCloseTo(0.683, within(0.03));
    assertThat(shareWithin(spectrum, 10)).isCloseTo(0.954, within(0.015));
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 40})
  void theNoiseIsWhiteAndReferredToPepIn3kHz(double snrDb) {
    Spectrum noise = Spectrum.of(through(CLEAN.withSnrDb(snrDb), 1, Signals.silence(20)), 1024);

    assertThat(noise.bandDbfs(300, 3300)).isCloseTo(PEP_DBFS - snrDb, within(0.1));
    assertThat(noise.bandDbfs(300, 1300)).isCloseTo(noise.bandDbfs(2300, 3300), within(0.15));
  }

  @ParameterizedTest
  @CsvSource({"250, -100", "1000, 40", "3400, 100"})
  void anOffsetMovesAToneAndLeavesNoImage(double hz, double offsetHz) {
    double[] heard =
        Signals.slice(through(CLEAN.withOffsetHz(offsetHz), 1, Signals.tone(hz, -15, 1.5)), 0.5);

    assertThat(Tone.at(heard, hz + offsetHz).dbfs()).isCloseTo(-15, within(0.01));
    assertThat(Tone.at(heard, hz - offsetHz).dbfs()).isLessThan(-15 - 70);
  }

  @Test
  void aSeedFixesTheFadingAndTheNoiseWhateverTheSignal() {
    PathSettings noisy = new PathSettings(Fading.POOR, 20, 40);
    double[] tone = Signals.tone(1000, -20, 0.5);
    double[] apart =
        Signals.sum(
            through(noisy.withSnrDb(PathSettings.NO_NOISE), 7, tone),
            through(noisy, 7, Signals.silence(0.5)));

    assertThat(through(noisy, 7, tone))
        .containsExactly(apart, within(1e-6))
        .isNotEqualTo(through(noisy, 8, tone));
  }

  @ParameterizedTest
  @ValueSource(ints = {8000, 48_000})
  void aCleanPathIsItsStatedDelayAndCanBeChangedAsItRuns(int rateHz) {
    HfPath path = new HfPath(rateHz, PEP_DBFS, CLEAN, 1);
    double[] sent = new Clip(Signals.tone(313, -15, 1), 8000).atRate(rateHz).samples();
    int from = rateHz / 4;

    double[] heard = Signals.through(path::process, sent);
    path.set(CLEAN.withOffsetHz(60));
    double[] mistuned =
        new Clip(Signals.through(path::process, sent), rateHz).atRate(8000).samples();

    assertThat(
            Arrays.copyOfRange(heard, from + path.delaySamples(), 2 * from + path.delaySamples()))
        .containsExactly(Arrays.copyOfRange(sent, from, 2 * from), within(5e-4));
    assertThat(Tone.strongest(Signals.slice(mistuned, 0.25), 200, 500).hz())
        .isCloseTo(373, within(0.1));
  }

  private static double[] through(PathSettings settings, long seed, double[] signal) {
    return Signals.through(new HfPath(8000, PEP_DBFS, settings, seed)::process, signal);
  }

  private static double shareWithin(Spectrum spectrum, double hz) {
    return Math.pow(
        10, (spectrum.bandDbfs(1000 - hz, 1000 + hz) - spectrum.bandDbfs(900, 1100)) / 10);
  }
}
