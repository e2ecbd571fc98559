package org.lincompex.bench.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SweepTest {
  private final Sweep sweep = new Sweep(300, 600, 1500, 2400, 2900);
  private final double[] sent = sweep.generate(-20);

  @Test
  void readsAKnownFilterThroughMistuningAndNoise() {
    double[] filtered = sent.clone();
    for (int n = 1; n < filtered.length; n++) {
      filtered[n] += 0.8 * filtered[n - 1];
    }
    double[] x = Signals.concat(Signals.silence(0.713), filtered, Signals.silence(0.3));
    x = Signals.sum(Signals.shifted(x, -97), Signals.noise(-65, 3.5, 1));
    double[] found = sweep.find(x).orElseThrow();
    assertThat(Sweep.offsetHz(found)).isCloseTo(-97, within(0.05));
    Sweep.Response response = sweep.measure(found, Sweep.offsetHz(found));
    assertThat(response.referenceDbfs()).isCloseTo(-20 + poleGainDb(1020), within(0.05));
    assertThat(response.points()).hasSize(5);
    for (Sweep.Point point : response.points()) {
      assertThat(point.gainDb()).isCloseTo(poleGainDb(point.hz()) - poleGainDb(1020), within(0.05));
      assertThat(point.delayMs())
          .isCloseTo(poleDelayMs(point.hz()) - poleDelayMs(1020), within(0.02));
    }
  }

  @Test
  void differenceOfClocksIsNotTakenForDelay() {
    // A sample lost in each step is 312 ppm, and 0.75 ms over the sweep.
    double[] fast =
        IntStream.range(0, sent.length)
            .filter(n -> n % 3200 != 0)
            .mapToDouble(n -> sent[n])
            .toArray();
    assertThat(sweep.measure(fast, 0).points())
        .allSatisfy(point -> assertThat(point.delayMs()).isCloseTo(0, within(0.01)));
  }

  @Test
  void findsNoSweepInOtherSignalsOrInHalfOfOne() {
    assertThat(sweep.find(Signals.tone(1020, -20, 4))).isEmpty();
    assertThat(sweep.find(Signals.noise(-20, 4, 2))).isEmpty();
    assertThat(sweep.find(Signals.concat(Signals.slice(sent, 1.4), Signals.silence(3)))).isEmpty();
    assertThat(sweep.find(new double[0])).isEmpty();
  }

  private static double poleGainDb(double hz) {
    return -10 * Math.log10(1.64 - 1.6 * Math.cos(2 * Math.PI * hz / 8000));
  }

  private static double poleDelayMs(double hz) {
    double cosine = Math.cos(2 * Math.PI * hz / 8000);
    return (0.8 * cosine - 0.64) / (1.64 - 1.6 * cosine) / 8;
  }
}
