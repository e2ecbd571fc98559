package org.lincompex.receive.diversity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lincompex.receive.Circuit.CHANNEL;
import static org.lincompex.receive.Circuit.SENT;
import static org.lincompex.receive.Circuit.SPEECH;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.audio.ScheduledSender;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.Tone;
import org.lincompex.bench.path.Fading;
import org.lincompex.bench.path.Impairments;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.bench.path.RadioPath;
import org.lincompex.bench.score.Score;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.privacy.PrivacyKey;
import org.lincompex.privacy.PrivacyMode;
import org.lincompex.privacy.PrivacySettings;
import org.lincompex.receive.Circuit;
import org.lincompex.receive.Receiver;
import org.lincompex.transmit.Transmitter;

/** Two receivers against the first alone. The figures that it prints are those of the manual. */
class DiversityCombinerTest {
  private static final double SECONDS = Signals.seconds(SENT.length);
  private static final double[] FIRST = heard(Fading.MODERATE, 20, 0, 1, SENT);
  private static final double[] SECOND = heard(Fading.MODERATE, 20, 7, 2, SENT);
  private static final double FIRST_ESTOI = estoi(Circuit.receive(FIRST));
  private static final double[] OTHER_STATION =
      heard(Fading.STEADY, 30, 5, 3, Circuit.send(later(SPEECH, 2700)));

  private DiversityCombiner combiner = new DiversityCombiner(CHANNEL);

  @ParameterizedTest
  @CsvSource({
    "STEADY, 10, 0.05",
    "MODERATE, 20, 0.05",
    "POOR, 30, 0.02",
    "POOR, 20, 0.05",
    "FLUTTER, 25, 0.03",
    "STEADY, 40, 0"
  })
  void speechIsClearerThanFromOneReceiver(Fading fading, double snrDb, double leastGain) {
    double[] first = heard(fading, snrDb, 0, 1, SENT);
    double[] line = both(first, Signals.amplified(heard(fading, snrDb, 7, 2, SENT), -6));

    double one = estoi(Circuit.receive(first));
    double two = estoi(line);
    System.out.printf(
        "%s at %.0f dB: ESTOI %.3f from one, %.3f from two%n", fading, snrDb, one, two);
    assertThat(two - one).isGreaterThan(leastGain);
    assertThat(Circuit.blastSeconds(SPEECH, line)).isLessThanOrEqualTo(0.1);
  }

  @ParameterizedTest
  @CsvSource({"0, -20, 30, 5", "-20, 0, -30, -5", "0, 0, -45, 4", "-6, 0, 0, -2"})
  void theyMayDifferInLevelTuningAndDelay(
      double firstDb, double secondDb, double offsetHz, double lagMs) {
    double[] second = later(heard(Fading.MODERATE, 20, offsetHz, 2, SENT), lagMs);

    double[] line = both(Signals.amplified(FIRST, firstDb), Signals.amplified(second, secondDb));

    assertThat(estoi(line)).isGreaterThan(FIRST_ESTOI + 0.05);
    assertThat(Circuit.compare(line).gainDb()).isCloseTo(0, within(1.5));
    assertThat(combiner.offsetMillihertz() / 1000.0).isCloseTo(offsetHz, within(0.5));
    assertThat(Signals.milliseconds(combiner.lagSamples())).isCloseTo(lagMs, within(0.6));
    assertThat(Signals.milliseconds(combiner.delaySamples())).isLessThan(4.5 + Math.max(0, lagMs));
  }

  @ParameterizedTest
  @ValueSource(strings = {"silence", "hiss", "carrier", "other station"})
  void aSecondThatHasNothingOfUseLeavesTheFirstAsItWas(String what) {
    double[] second =
        switch (what) {
          case "silence" -> Signals.silence(SECONDS);
          case "hiss" -> Signals.noise(-10, SECONDS, 1);
          case "carrier" -> Signals.tone(2950, -15, SECONDS);
          default -> OTHER_STATION;
        };
    int[] first = Signals.toFixed(FIRST);

    int[] combined = Signals.toFixed(combine(FIRST, second));

    assertThat(combiner.delaySamples()).isEqualTo(24);
    assertThat(Arrays.mismatch(combined, 24, first.length, first, 0, first.length - 24))
        .isEqualTo(-1);
    assertThat(combiner.secondSharePermille()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hiss", "crashes", "sparks", "whistle"})
  void aNoisySecondCostsNothing(String noise) {
    Impairments impairments =
        switch (noise) {
          case "crashes" -> Impairments.NONE.withCrashesPerSecond(3);
          case "sparks" -> Impairments.NONE.withSparksDb(6);
          case "whistle" -> Impairments.NONE.withWhistle(new Impairments.Whistle(1000, 12));
          default -> Impairments.NONE;
        };
    double[] first = Circuit.steady(30, SENT);

    double[] line = both(first, impaired(noise.equals("hiss") ? 10 : 30, impairments, 2));

    assertThat(combiner.inUse()).isEqualTo(ReceiversInUse.BOTH);
    assertThat(estoi(line)).isGreaterThan(estoi(Circuit.receive(first)) - 0.01);
  }

  @Test
  void sparksAtBothAntennasAreStillCutOut() {
    Impairments sparks = Impairments.NONE.withSparksDb(6);
    double[] first = impaired(30, sparks, 1);

    assertThat(estoi(both(first, impaired(30, sparks, 2))))
        .isGreaterThan(estoi(Circuit.receive(first)) - 0.01);
  }

  @Test
  void aSecondThatTurnsToAnotherStationIsDroppedAndNotHeardBetweenOvers() {
    double[] line = both(FIRST, joined(SECOND, 5, OTHER_STATION));

    assertThat(combiner.inUse()).isEqualTo(ReceiversInUse.FIRST);
    assertThat(combiner.isOtherStation()).isTrue();
    assertThat(estoi(line)).isGreaterThan(FIRST_ESTOI - 0.01);
    assertThat(Circuit.blastSeconds(SPEECH, line)).isLessThanOrEqualTo(0.1);

    assertThat(Circuit.loudestFrameDbm0(both(Signals.noise(-30, SECONDS, 1), OTHER_STATION)))
        .isLessThan(-60);

    both(FIRST, SECOND);
    assertThat(combiner.inUse()).isEqualTo(ReceiversInUse.BOTH);
  }

  @ParameterizedTest
  @CsvSource({"0, -200", "0, -15", "5, -200", "5, -15"})
  void theSecondServesWhenTheFirstIsDead(double fromSeconds, double hissDbfs) {
    double[] second = heard(Fading.MODERATE, 20, 0, 2, SENT);

    double[] line = both(joined(FIRST, fromSeconds, Signals.noise(hissDbfs, SECONDS, 1)), second);

    assertThat(combiner.inUse()).isEqualTo(ReceiversInUse.SECOND);
    assertThat(combiner.secondSharePermille()).isEqualTo(1000);
    assertThat(estoi(line)).isGreaterThan(estoi(Circuit.receive(second)) - 0.03);
    assertThat(Circuit.blastSeconds(SPEECH, line)).isLessThanOrEqualTo(0.1);
  }

  /** The receiver was calibrated through the second, so a jump of 28 Hz would be 14 dB. */
  @Test
  void aFirstThatComesLateAndLoudChangesNeitherTuningNorLevel() {
    double[] said = Signals.concat(Signals.silence(1), SPEECH);
    double[] sent = Circuit.send(said, 1.3);
    double[] first = joined(Signals.silence(6), 6, heard(Fading.STEADY, 25, 0, 1, sent));

    double[] line = both(first, Signals.amplified(heard(Fading.STEADY, 25, 28, 2, sent), -20));

    assertThat(combiner.inUse()).isEqualTo(ReceiversInUse.BOTH);
    assertThat(Circuit.blastSeconds(said, line)).isZero();
    Score after = Score.of(Signals.slice(said, 6), Signals.slice(line, 6), CHANNEL.system());
    assertThat(after.gainDb()).isCloseTo(0, within(1.0));
  }

  @Test
  void theToneKeepsTheFirstsFrequencyAndFormatsStillCalibrate() {
    double[] sent = Circuit.send(Signals.concat(SPEECH, Signals.silence(3)), SECONDS + 0.5);
    double[] first = heard(Fading.STEADY, 20, 80, 1, sent);

    double[] combined = combine(first, later(heard(Fading.STEADY, 30, 105, 2, sent), 3));

    assertThat(combiner.secondSharePermille()).isGreaterThan(700);
    assertThat(restingToneHz(combined)).isCloseTo(restingToneHz(first), within(0.3));
    Receiver receiver = Circuit.receiver();
    Signals.through(receiver::process, combined);
    assertThat(receiver.calibrationCount()).isEqualTo(1);
    assertThat(receiver.mistuningMillihertz() / 1000.0).isCloseTo(80, within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"A, SPLIT", "B, INVERT", "C, OFF", "D, OFF", "D, SPLIT"})
  void itWorksInEverySystemAndBehindPrivacy(LincompexSystem system, PrivacyMode mode) {
    ChannelSettings channel = ChannelSettings.defaults(system);
    PrivacySettings privacy = new PrivacySettings(mode, PrivacyKey.of("key"), 250);
    Transmitter transmitter = new Transmitter(channel, privacy.scrambler(system));
    double[] sent = Signals.through(new ScheduledSender(transmitter, List.of(0.3)), SPEECH);
    double[] first = heard(Fading.STEADY, 13, 0, 1, sent);
    combiner = new DiversityCombiner(channel);

    double[] combined = combine(first, later(heard(Fading.STEADY, 13, -15, 2, sent), 2));

    double[] estoi = new double[2];
    for (int i = 0; i < 2; i++) {
      IntUnaryOperator receiver = new Receiver(channel, privacy.descrambler(system))::process;
      double[] line = Signals.through(receiver, i == 0 ? first : combined);
      estoi[i] = Score.of(SPEECH, line, system).estoi();
    }
    assertThat(estoi[1] - estoi[0]).isGreaterThan(0.03);
  }

  @Test
  void fullScaleInputsOverflowNothingThatLasts() {
    combine(FIRST, Signals.amplified(SECOND, -30));
    Random random = new Random(1);
    for (int n = 0; n < 16_000; n++) {
      int sample = n < 8000 ? random.nextInt() : FixedPoint.FULL_SCALE * (n / 4 % 2 * 2 - 1);
      assertThat(combiner.process(sample, sample))
          .isBetween(-FixedPoint.FULL_SCALE, FixedPoint.FULL_SCALE);
    }

    assertThat(estoi(both(FIRST, SECOND))).isGreaterThan(FIRST_ESTOI + 0.03);
  }

  @Test
  void itAllocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int[] first = Signals.toFixed(FIRST);
    int[] second = Signals.toFixed(joined(later(SECOND, 4), 8, OTHER_STATION));
    // The JVM charges the thread, once, for what it loads or compiles.
    long bytes = 1;
    for (int run = 0; bytes > 0 && run < 6; run++) {
      combiner = new DiversityCombiner(CHANNEL);
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int n = 0; n < first.length; n++) {
        combiner.process(first[n], second[n]);
      }
      bytes = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(bytes).isZero();
  }

  private double[] combine(double[] first, double[] second) {
    int[] samples = Signals.toFixed(first);
    int[] others = Signals.toFixed(Arrays.copyOf(second, first.length));
    Arrays.setAll(samples, n -> combiner.process(samples[n], others[n]));
    return Signals.fromFixed(samples);
  }

  private double[] both(double[] first, double[] second) {
    return Circuit.receive(combine(first, second));
  }

  private static double estoi(double[] line) {
    return Score.of(SPEECH, line, CHANNEL.system()).estoi();
  }

  private static double restingToneHz(double[] radio) {
    return Tone.strongest(Signals.slice(radio, SECONDS + 1.5), 2800, 3200).hz();
  }

  private static double[] heard(
      Fading fading, double snrDb, double offsetHz, long seed, double[] sent) {
    return Circuit.over(Circuit.path(fading, snrDb, offsetHz, seed), sent);
  }

  private static double[] impaired(double snrDb, Impairments impairments, long seed) {
    PathSettings settings = new PathSettings(Fading.STEADY, snrDb, 0);
    return Arrays.stream(SENT)
        .map(new RadioPath(Circuit.PEP_DBFS, settings, impairments, seed)::process)
        .toArray();
  }

  /** What falls off one end comes back at the other. */
  private static double[] later(double[] signal, double ms) {
    int samples = (int) Math.round(ms * 8);
    double[] moved = new double[signal.length];
    Arrays.setAll(moved, n -> signal[Math.floorMod(n - samples, signal.length)]);
    return moved;
  }

  private static double[] joined(double[] before, double seconds, double[] after) {
    return Signals.concat(Signals.slice(before, 0, seconds), Signals.slice(after, seconds));
  }
}
