package org.lincompex.transmit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.instrument.Analytic;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.Tone;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.Decibels;
import org.lincompex.receive.Clicks;

class TransmitterTest {
  private static final ChannelSettings CHANNEL = ChannelSettings.defaults(LincompexSystem.A);
  private static final double ZERO_DBM0 = -12;
  private static final double TEST_TONE_DBFS = -15;

  @ParameterizedTest
  @EnumSource
  void changesToEveryOtherModeWithoutAClick(TransmitMode first) {
    double[] line = Signals.tone(410, ZERO_DBM0 - 20, 1);
    for (TransmitMode second : TransmitMode.values()) {
      Transmitter transmitter = new Transmitter(CHANNEL);
      transmitter.setMode(first);
      double[] before = Signals.through(transmitter::process, line);
      transmitter.setMode(second);
      double[] after = Signals.through(transmitter::process, line);
      boolean linear = second == TransmitMode.BYPASS || second == TransmitMode.WIDEBAND;
      assertThat(Tone.at(Signals.slice(after, 0.1), 410).dbfs())
          .isCloseTo(TEST_TONE_DBFS - (linear ? 20 : 0), within(0.1));
      assertThat(Clicks.loudestDbfs(Signals.concat(before, after))).isLessThan(TEST_TONE_DBFS - 55);
    }
  }

  @Test
  void saysHowLongItDelaysTheVoice() {
    Transmitter transmitter = new Transmitter(CHANNEL.withEqualisationMs(3, 0));
    transmitter.setMode(TransmitMode.BYPASS);
    double[] click = Signals.concat(new double[] {0.1}, Signals.silence(0.1));
    double[] sent = Analytic.of(Signals.through(transmitter::process, click)).envelope();
    assertThat(sent[transmitter.delaySamples()]).isEqualTo(Arrays.stream(sent).max().orElseThrow());
  }

  @Test
  void aSecondRequestDoesNotRestartAFormat() {
    Transmitter transmitter = new Transmitter(CHANNEL);
    transmitter.calibrate();
    Signals.through(transmitter::process, Signals.silence(0.2));
    transmitter.calibrate();
    Signals.through(transmitter::process, Signals.silence(0.1));
    assertThat(transmitter.isCalibrating()).isTrue();
    Signals.through(transmitter::process, Signals.silence(0.005));
    assertThat(transmitter.isCalibrating()).isFalse();
  }

  @Test
  void theLiftRisesOnAWanderingLevelHoldsInAPauseAndFallsOnATone() {
    SpeechLift lift = new SpeechLift();
    int[] lifts =
        IntStream.range(0, 4000).map(n -> lift.process(Decibels.of(-30 + n / 200.0))).toArray();
    assertThat(Decibels.toDouble(lifts[600])).isBetween(1.0, 1.8);
    assertThat(lifts[3999]).isEqualTo(Decibels.of(3));
    assertThat(liftAfterASecondAt(lift, -60)).isEqualTo(Decibels.of(3));
    assertThat(liftAfterASecondAt(lift, -20)).isZero();
  }

  @Test
  void theLimiterTurnsDownAheadOfAPeakAndThenLetsGo() {
    int ceiling = 1_000_000;
    PeakLimiter limiter = new PeakLimiter();
    limiter.setCeiling(Decibels.ofPower((long) ceiling * ceiling));
    Complex sample = new Complex();
    int[] out = new int[200];
    for (int n = 0; n < out.length; n++) {
      sample.set(n >= 50 && n < 100 ? 4 * ceiling : ceiling / 2, 0);
      limiter.process(sample);
      out[n] = sample.re;
    }
    int delay = PeakLimiter.DELAY_SAMPLES;
    assertThat(Arrays.stream(out).max().orElseThrow()).isLessThan(ceiling);
    assertThat(Level.ofAmplitude((double) out[75 + delay] / ceiling)).isBetween(-1.0, 0.0);
    assertThat(out[45 + delay]).isLessThan(ceiling / 2);
    assertThat(out[35 + delay]).isEqualTo(ceiling / 2);
    assertThat(out[115 + delay]).isEqualTo(ceiling / 2);
  }

  @Test
  void theLimiterSeesAPeakBetweenTwoSamplesAndClipsWhatIsLeft() {
    int ceiling = 1_000_000;
    PeakLimiter limiter = new PeakLimiter();
    limiter.setCeiling(Decibels.ofPower((long) ceiling * ceiling));
    Complex sample = new Complex();
    for (int n = 0; n < 100; n++) {
      // A sine of 1.2 times the ceiling, with every sample 45 degrees from a crest.
      sample.set((n & 2) == 0 ? 850_000 : -850_000, 0);
      limiter.process(sample);
    }
    assertThat(sample.magnitude() * Math.sqrt(2)).isBetween(0.85 * ceiling, 1.0 * ceiling);
    sample.set(0, 2 * ceiling);
    limiter.clip(sample);
    assertThat((double) sample.im).isBetween(0.9 * ceiling, 1.0 * ceiling);
  }

  private static int liftAfterASecondAt(SpeechLift lift, double dbm0) {
    return IntStream.range(0, 4000).map(n -> lift.process(Decibels.of(dbm0))).toArray()[3999];
  }
}
