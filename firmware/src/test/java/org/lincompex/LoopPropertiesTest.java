package org.lincompex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.Levels;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.audio.Clip;
import org.lincompex.bench.audio.LoopStage;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.Tone;
import org.lincompex.bench.speech.SpeechSample;
import org.lincompex.receive.Clicks;
import org.lincompex.receive.ReceiveMode;
import org.lincompex.receive.Receiver;
import org.lincompex.transmit.TransmitMode;
import org.lincompex.transmit.Transmitter;

/** What must hold of the signal path whatever it is fed, and however. */
class LoopPropertiesTest {
  private static final double[] SPEECH = Signals.slice(SpeechSample.samples(), 0, 2);

  /** The worst that a codec can deliver. */
  enum Extreme {
    SILENCE,
    HIGHEST,
    LOWEST,
    SQUARE_WAVE,
    FULL_SCALE_NOISE,
    BURSTS;

    double[] samples(long seed) {
      Random random = new Random(seed);
      int halfPeriod = 1 + random.nextInt(16);
      double[] samples = new double[Signals.count(0.6)];
      Arrays.setAll(
          samples,
          n ->
              switch (this) {
                case SILENCE -> 0;
                case HIGHEST -> 1;
                case LOWEST -> -1;
                case SQUARE_WAVE -> n / halfPeriod % 2 * 2 - 1;
                case FULL_SCALE_NOISE -> random.nextInt(2) * 2 - 1;
                case BURSTS -> n / 600 % 2 * Math.sin(n);
              });
      return samples;
    }
  }

  private static Receiver withEverything(ChannelSettings settings) {
    Receiver receiver = new Receiver(settings);
    receiver.setNoiseReduction(true);
    receiver.setTrackTuning(true);
    return receiver;
  }

  private static IntUnaryOperator circuit(ChannelSettings settings) {
    Transmitter transmitter = new Transmitter(settings);
    transmitter.calibrate();
    IntUnaryOperator send = transmitter::process;
    return send.andThen(withEverything(settings)::process);
  }

  private static ChannelSettings atLevels(LincompexSystem system, int lineDbfs, int pepDbfs) {
    return ChannelSettings.defaults(system)
        .withLevels(new Levels(lineDbfs, lineDbfs, pepDbfs, pepDbfs, 1));
  }

  @Property(seed = "1", tries = 8)
  void theOutputDoesNotDependOnTheBlockSize(
      @ForAll LincompexSystem system,
      @ForAll boolean atCodecRate,
      @ForAll @IntRange(min = 1, max = 500) int blockSize) {
    int rateHz = atCodecRate ? 48_000 : 8000;
    double[] line = new Clip(SPEECH, 8000).atRate(rateHz).samples();
    double[] whole = line.clone();
    new LoopStage(rateHz, circuit(ChannelSettings.defaults(system)), () -> 0)
        .process(whole, whole.length);
    LoopStage stage = new LoopStage(rateHz, circuit(ChannelSettings.defaults(system)), () -> 0);
    double[] pieced = new double[line.length];
    for (int from = 0; from < line.length; from += blockSize) {
      double[] block = Arrays.copyOfRange(line, from, Math.min(line.length, from + blockSize));
      stage.process(block, block.length);
      System.arraycopy(block, 0, pieced, from, block.length);
    }
    assertThat(Level.dbfs(whole)).isGreaterThan(-40);
    assertThat(Arrays.mismatch(pieced, whole)).isEqualTo(-1);
  }

  @Property(seed = "1", tries = 60)
  void nothingTakesTheSenderPastItsPeakOrUpsetsIt(
      @ForAll LincompexSystem system,
      @ForAll TransmitMode mode,
      @ForAll Extreme extreme,
      @ForAll @IntRange(min = -30, max = -6) int lineDbfs,
      @ForAll @IntRange(min = -30, max = 0) int pepDbfs) {
    Transmitter transmitter = new Transmitter(atLevels(system, lineDbfs, pepDbfs));
    transmitter.setMode(mode);
    double[] sent = Signals.through(transmitter::process, extreme.samples(pepDbfs));
    assertThat(Level.peakDbfs(sent)).isLessThan(pepDbfs + 0.001);
    double[] after = Signals.through(transmitter::process, Signals.tone(1000, lineDbfs, 0.6));
    assertThat(Tone.at(Signals.slice(after, 0.4), 1000).dbfs()).isCloseTo(pepDbfs - 7, within(0.1));
  }

  @Property(seed = "1", tries = 60)
  void nothingUpsetsTheReceiver(
      @ForAll LincompexSystem system,
      @ForAll ReceiveMode mode,
      @ForAll Extreme extreme,
      @ForAll @IntRange(min = -30, max = -6) int lineDbfs,
      @ForAll @IntRange(min = -30, max = 0) int pepDbfs) {
    ChannelSettings settings = atLevels(system, lineDbfs, pepDbfs);
    Receiver receiver = withEverything(settings);
    receiver.setMode(mode);
    double[] sent =
        Signals.through(new Transmitter(settings)::process, Signals.tone(1000, lineDbfs, 2));
    Signals.through(receiver::process, Signals.slice(sent, 0, 0.5));
    Signals.through(receiver::process, extreme.samples(pepDbfs));
    double[] after = Signals.through(receiver::process, sent);
    assertThat(Tone.at(Signals.slice(after, 1.5), 1000).dbfs()).isCloseTo(lineDbfs, within(0.5));
  }

  /** A value that wrapped would jump from one end of the scale to the other. */
  @Property(seed = "1", tries = 30)
  void anOverloadedReceiverClipsAndNeverWraps(
      @ForAll ReceiveMode mode, @ForAll @IntRange(min = -30, max = -10) int pepDbfs) {
    Receiver receiver = withEverything(atLevels(LincompexSystem.A, -6, pepDbfs));
    receiver.setMode(mode);
    double[] radio = Signals.sum(Signals.tone(200, -1, 1.5), Signals.tone(2838, -20, 1.5));
    double[] heard = Signals.slice(Signals.through(receiver::process, radio), 1);
    double[] signs = Arrays.stream(heard).map(Math::signum).toArray();
    assertThat(Level.peakDbfs(heard)).isCloseTo(0, within(0.01));
    assertThat(Tone.at(signs, 200).amplitude()).isCloseTo(4 / Math.PI, within(0.03));
  }

  @Property(seed = "1", tries = 8)
  void anOverloadedSenderClipsAndNeverWraps(@ForAll @IntRange(min = -30, max = -6) int lineDbfs) {
    Transmitter transmitter = new Transmitter(atLevels(LincompexSystem.A, lineDbfs, 0));
    double[] sent = Signals.through(transmitter::process, Signals.tone(410, 0, 1));
    assertThat(Clicks.loudestDbfs(sent)).isLessThan(-40);
  }
}
