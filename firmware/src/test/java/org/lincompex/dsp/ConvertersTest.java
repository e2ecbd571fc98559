package org.lincompex.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each converter gives back the sine that theory says, after the delay that it states. */
class ConvertersTest {
  private static final int AMPLITUDE = 1_000_000;

  /** 60 dB down. */
  private static final int ERROR = AMPLITUDE / 1000;

  private static final int SETTLED = 300;

  private static int sine(double cyclesPerSample, double sample) {
    return (int) Math.round(AMPLITUDE * Math.sin(2 * Math.PI * cyclesPerSample * sample));
  }

  @ParameterizedTest
  @ValueSource(doubles = {150, 1000, 3400})
  void from48To8KilohertzAndBack(double hz) {
    Decimator decimator = new Decimator();
    Interpolator interpolator = new Interpolator();
    int phase = 0;
    for (int n = 0; n < 2 * SETTLED; n++) {
      if (decimator.push(sine(hz / 48_000, n))) {
        interpolator.push(decimator.output());
        phase = 0;
      }
      int delayed = sine(hz / 48_000, n - Decimator.DELAY_FRAMES - Interpolator.DELAY_FRAMES);
      int output = interpolator.output(phase++);
      if (n > SETTLED) {
        assertThat(output).isCloseTo(delayed, within(2 * ERROR));
      }
    }
  }

  @Test
  void wholeBlocksGiveTheBitsThatSingleFramesDo() {
    Decimator[] decimators = {new Decimator(), new Decimator()};
    Interpolator[] interpolators = {new Interpolator(), new Interpolator()};
    Random random = new Random(1);
    for (int block = 0; block < 50; block++) {
      int[] samples = new int[1 + random.nextInt(42)];
      int[] frames =
          random.ints(6L * samples.length, -1, 2).map(x -> x * FixedPoint.FULL_SCALE).toArray();
      int[] wanted = new int[frames.length];
      for (int i = 0; i < frames.length; i++) {
        if (decimators[0].push(frames[i])) {
          interpolators[0].push(decimators[0].output());
          for (int phase = 0; phase < 6; phase++) {
            wanted[i - 5 + phase] = interpolators[0].output(phase);
          }
        }
      }
      decimators[1].process(frames, samples);
      interpolators[1].process(samples, frames);
      assertThat(frames).isEqualTo(wanted);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 8})
  void theSymmetricDownconverterGivesWhatTheGeneralOneGave(int age) {
    double[] taps = FirDesign.lowPass(SymmetricDownconverter.LENGTH, 500, 8000, 3.5);
    History history = new History(taps.length + age);
    Downconverter general = new Downconverter(2900, taps, history);
    SymmetricDownconverter symmetric = new SymmetricDownconverter(2900, taps, history);
    Complex[] wanted = new Complex[2 * SETTLED];
    Complex found = new Complex();
    Random random = new Random(1);
    for (int n = 0; n < wanted.length; n++) {
      history.push(random.nextInt(-AMPLITUDE, AMPLITUDE));
      wanted[n] = new Complex();
      general.output(wanted[n]);
      if (n > SETTLED) {
        symmetric.output(found, age);
        assertThat(Math.hypot(found.re - wanted[n - age].re, found.im - wanted[n - age].im))
            .isLessThan(AMPLITUDE / 10_000.0);
      }
    }
  }

  @Test
  void convertersThatShareAHistoryGiveWhatTheyWouldAlone() {
    double[] taps = FirDesign.lowPass(31, 200, 8000, 5);
    History shared = new History(40);
    Downconverter alone = new Downconverter(2900, taps);
    Downconverter sharing = new Downconverter(2900, taps, shared);
    FrequencyShifter pusher = new FrequencyShifter(10, shared);
    Complex wanted = new Complex();
    Complex got = new Complex();
    for (int n = 0; n < SETTLED; n++) {
      alone.push(sine(0.36, n));
      alone.output(wanted);
      pusher.push(sine(0.36, n));
      if (n % 50 == 7) {
        alone.tune(2_900_000 + 100 * n);
        sharing.tune(2_900_000 + 100 * n);
      } else if (n % 50 == 30) {
        sharing.output(got);
        assertThat(got).usingRecursiveComparison().isEqualTo(wanted);
      }
    }
    assertThat(got.magnitude()).isGreaterThan(AMPLITUDE / 2);
  }

  @Test
  void aHistoryThatIsTooShortIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new HalfBandDownconverter(1420, new History(22)))
        .withMessageContaining("short of 23");
  }

  @ParameterizedTest
  @ValueSource(doubles = {250, 1000, 2600})
  void downToTheComplexVoiceAndUpAgain(double hz) {
    HalfBandDownconverter down = new HalfBandDownconverter(1420);
    ComplexFir band = new ComplexFir(FirDesign.lowPass(101, 1400, 4000, 8), 1);
    Upconverter up = new Upconverter(1420);
    Complex sample = new Complex();
    int[] out = new int[2 * SETTLED];
    for (int n = 0; n < out.length; n++) {
      down.push(sine(hz / 8000, n));
      if (n % 2 == 0) {
        down.output(sample);
        band.process(sample);
        up.first(sample);
      } else {
        up.second(sample);
      }
      out[n] = up.mix(sample);
      if (n > SETTLED) {
        assertThat(sample.magnitude()).isCloseTo(AMPLITUDE, within(3 * ERROR));
        // Only a sine of this frequency obeys this recurrence.
        assertThat((double) out[n] + out[n - 2])
            .isCloseTo(2 * Math.cos(2 * Math.PI * hz / 8000) * out[n - 1], within(5.0 * ERROR));
      }
    }
    assertThat(Arrays.stream(out, SETTLED, out.length).max().orElseThrow())
        .isCloseTo(AMPLITUDE, within(AMPLITUDE / 10));
  }

  @Test
  void aDownconverterGivesThePhasorOfTheBandThatItIsTunedTo() {
    Downconverter down = new Downconverter(2000, FirDesign.lowPass(129, 200, 8000, 8));
    down.tune(2_900_000);
    Complex sample = new Complex();
    Spectrum spectrum = new Spectrum(32, 64, 500);
    for (int n = 1; n <= 1024; n++) {
      down.push(sine(2870.0 / 8000, n) + sine(2000.0 / 8000, n));
      if (n % 16 == 0) {
        down.output(sample);
        spectrum.push(sample);
      }
    }
    spectrum.analyse();
    int bin = Math.round(-30f * 64 / 500);
    Complex line = new Complex();
    spectrum.line(bin, line);
    assertThat(sample.magnitude()).isCloseTo(AMPLITUDE, within(ERROR));
    assertThat(spectrum.isPeak(bin)).isTrue();
    assertThat(spectrum.isPeak(bin + 1) || spectrum.isPeak(bin - 1)).isFalse();
    assertThat(spectrum.peakMillihertz(bin)).isCloseTo(-30_000, within(100));
    assertThat(Math.hypot(line.re - sample.re, line.im - sample.im)).isLessThan(20 * ERROR);
  }

  @Test
  void aShifterMovesATone() {
    int delay = 96;
    FrequencyShifter shifter = new FrequencyShifter(delay);
    shifter.setShiftMillihertz(-60_000);
    for (int n = 1; n < 2 * SETTLED; n++) {
      shifter.push(sine(200.0 / 8000, n));
      if (n > SETTLED) {
        assertThat(shifter.output())
            .isCloseTo(sine(1.0 / 8000, 200 * (n - delay) - 60 * n), within(ERROR));
      }
    }
  }
}
