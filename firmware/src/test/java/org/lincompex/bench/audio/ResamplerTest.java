package org.lincompex.bench.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
  private static final double MINUS_90_DB = 3.2e-5;

  @ParameterizedTest
  @ValueSource(ints = {8001, 11_025, 16_000, 22_050, 44_100, 48_000, 96_000, 191_999, 192_000})
  void aToneInTheBandKeepsItsLevelAndTimingBothWays(int rateHz) {
    for (double hz : new double[] {150, 1000, 3400}) {
      assertThat(worstError(tone(hz, rateHz).atRate(8000), tone(hz, 8000))).isLessThan(MINUS_90_DB);
      assertThat(worstError(tone(hz, 8000).atRate(rateHz), tone(hz, rateHz)))
          .isLessThan(MINUS_90_DB);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {11_025, 44_100, 191_999})
  void nothingFoldsIntoTheBand(int rateHz) {
    for (double hz : new double[] {4010, 4600, 0.49 * rateHz}) {
      assertThat(worstError(tone(hz, rateHz).atRate(8000), tone(0, 8000))).isLessThan(MINUS_90_DB);
    }
  }

  @Property(seed = "1", tries = 40)
  void theOutputLastsAsLongAsTheInputWhateverTheBlocks(
      @ForAll @IntRange(min = 8000, max = 192_000) int rateHz,
      @ForAll boolean upwards,
      @ForAll @IntRange(min = 1, max = 300) int blockSize) {
    int fromHz = upwards ? 8000 : rateHz;
    int toHz = upwards ? rateHz : 8000;
    double[] input = Arrays.copyOf(TestFiles.SOUND, 700);
    Resampler resampler = new Resampler(fromHz, toHz);
    double[] out = new double[resampler.capacityFor(blockSize)];
    DoubleStream.Builder streamed = DoubleStream.builder();

    for (int at = 0; at < input.length; at += blockSize) {
      double[] block = Arrays.copyOfRange(input, at, Math.min(input.length, at + blockSize));
      Arrays.stream(out, 0, resampler.process(block, block.length, out)).forEach(streamed);
    }
    Arrays.stream(out, 0, resampler.finish(out)).forEach(streamed);

    assertThat(streamed.build().toArray())
        .hasSize((int) Math.ceil(700.0 * toHz / fromHz))
        .isEqualTo(new Clip(input, fromHz).atRate(toHz).samples());
  }

  private static Clip tone(double hz, int rateHz) {
    return new Clip(
        IntStream.range(0, rateHz / 10)
            .mapToDouble(i -> Math.sin(2 * Math.PI * hz * i / rateHz))
            .toArray(),
        rateHz);
  }

  /** Away from the ends, where the tone's start and stop are not in the band. */
  private static double worstError(Clip found, Clip wanted) {
    int length = wanted.samples().length;
    return IntStream.range(length / 8, length - length / 8)
        .mapToDouble(i -> Math.abs(found.samples()[i] - wanted.samples()[i]))
        .max()
        .orElseThrow();
  }
}
