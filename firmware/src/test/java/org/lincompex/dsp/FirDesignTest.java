package org.lincompex.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class FirDesignTest {
  private static final double[] LOW_PASS = FirDesign.lowPass(61, 1000, 8000, 5.65);

  private static double gain(double[] taps, double hz) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < taps.length; i++) {
      re += taps[i] * Math.cos(2 * Math.PI * hz * i / 8000);
      im += taps[i] * Math.sin(2 * Math.PI * hz * i / 8000);
    }
    return Math.hypot(re, im);
  }

  /** Kaiser's formulas give 60 dB and a transition of 485 Hz for this length and shape. */
  @Test
  void aLowPassFilterIsWhatKaiserPredicts() {
    assertThat(gain(LOW_PASS, 1000)).isCloseTo(0.5, within(0.002));
    for (int hz = 0; hz <= 4000; hz += 10) {
      if (Math.abs(hz - 1000) > 245) {
        assertThat(gain(LOW_PASS, hz)).isCloseTo(hz < 1000 ? 1 : 0, within(0.0015));
      }
    }
  }

  @Test
  void anEquirippleFilterSpreadsItsErrorByTheWeights() {
    double[] taps = Equiripple.lowPass(59, new Equiripple.Mask(0.1, 0.145, 10, 0.1));
    double passError = 0;
    double stopError = 0;
    for (int hz = 0; hz <= 4000; hz += 5) {
      if (hz <= 800) {
        double weight = 4 - 3 * Math.pow(hz / 800.0, 2);
        passError = Math.max(passError, weight * Math.abs(gain(taps, hz) - 1));
      } else if (hz >= 1160) {
        stopError = Math.max(stopError, gain(taps, hz) * (1 + (hz - 1160) / 800.0));
      }
    }
    // Kaiser's formula gives a window of this length and transition 0.005.
    assertThat(stopError).isLessThan(0.0025);
    assertThat(passError / stopError).isCloseTo(10, within(0.5));
  }

  @Test
  void anEquirippleFilterOfEvenLengthIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Equiripple.lowPass(60, new Equiripple.Mask(0.1, 0.2, 1, 1)))
        .withMessageContaining("odd");
  }

  @Test
  void minimumPhaseKeepsTheLossAndCutsTheDelay() {
    double[] taps = FirDesign.minimumPhase(LOW_PASS);
    double delaySamples = 0;
    for (int i = 0; i < taps.length; i++) {
      delaySamples += i * taps[i];
    }
    assertThat(delaySamples).isBetween(1.0, 10.0);
    for (int hz = 0; hz <= 4000; hz += 50) {
      assertThat(gain(taps, hz)).isCloseTo(gain(LOW_PASS, hz), within(0.002));
    }
  }

  @Test
  void aCascadeIsAConvolution() {
    assertThat(FirDesign.cascade(new double[] {1, 2, 3}, new double[] {2, -5}))
        .containsExactly(2, -1, -4, -15);
  }

  @Test
  void aHalfBandFilterIsTheOddTapsOfASinc() {
    assertThat(FirDesign.halfBand(2, 0))
        .containsExactly(
            Arrays.stream(new double[] {-3, 1, 1, -3}).map(n -> 1 / (Math.PI * n)).toArray(),
            within(1e-12));
  }

  @Test
  void thePhasesOfAnInterpolatorTakeTheTapsInTurn() {
    double step = 1.0 / (1 << FirDesign.TAP_BITS);
    double[] taps = {step, 2 * step, 3 * step, 4 * step, 5 * step};
    assertThat(FirDesign.polyphase(taps, 3)).isDeepEqualTo(new int[][] {{3, 12}, {6, 15}, {9}});
  }
}
