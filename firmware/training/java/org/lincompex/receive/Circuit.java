package org.lincompex.receive;

import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.path.Fading;
import org.lincompex.bench.path.HfPath;
import org.lincompex.bench.path.Impairments;
import org.lincompex.bench.path.Impairments.Agc;
import org.lincompex.bench.path.Impairments.Passband;
import org.lincompex.bench.path.Impairments.Whistle;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.dsp.DelayLine;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.Rates;
import org.lincompex.privacy.PrivacyKey;
import org.lincompex.privacy.PrivacyMode;
import org.lincompex.privacy.PrivacySettings;
import org.lincompex.receive.noise.NoiseReducer;
import org.lincompex.receive.noise.Recorder;
import org.lincompex.transmit.TransmitMode;
import org.lincompex.transmit.Transmitter;

/** The product's sender and receiver, with settings, radios and a path that are drawn at random. */
final class Circuit {
  private static final Fading[] FADINGS = {
    Fading.STEADY,
    Fading.STEADY,
    Fading.STEADY,
    Fading.FLAT,
    Fading.FLAT_SLOW,
    Fading.GOOD,
    Fading.MODERATE,
    Fading.MODERATE,
    Fading.POOR,
    Fading.POOR,
    Fading.FLUTTER,
    Fading.FLUTTER
  };

  /** What the filters of two radios add to the delay, near enough. */
  private static final int FILTERS_SAMPLES = 2 * Rates.LOOP_SAMPLES_PER_MS;

  final Recorder recorder;

  private final SplittableRandom random;
  private final Transmitter sender;
  private final HfPath path;
  private final Receiver receiver;
  private final boolean whistling;
  private final double radioGain;
  private final double tilt;

  /** From the line and the sent signal to what the far line should carry. */
  private final IntBinaryOperator ideal;

  private int lastHeard;

  Circuit(long seed, int samples) {
    random = new SplittableRandom(seed);
    LincompexSystem system =
        chance(0.7) ? LincompexSystem.A : LincompexSystem.values()[random.nextInt(1, 4)];
    ChannelSettings settings = ChannelSettings.defaults(system);
    boolean bypass = chance(0.05);
    PrivacySettings privacy = !bypass && chance(0.07) ? privacy() : PrivacySettings.OFF;
    recorder = new Recorder(settings.levels(), samples);
    sender = new Transmitter(settings, privacy.scrambler(system));
    receiver = new Receiver(settings, privacy.descrambler(system), recorder);
    receiver.setNoiseReduction(true);
    boolean calibrated = privacy.mode() != PrivacyMode.OFF || (!bypass && chance(0.12));
    if (calibrated) {
      sender.calibrate();
    }
    Impairments impairments = bypass ? Impairments.NONE : impairments(system);
    whistling = impairments.whistle() != null;
    PathSettings state =
        pathSettings(whistling || impairments.crashesPerSecond() > 0)
            .withOffsetHz(calibrated ? random.nextDouble(-30, 30) : random.nextGaussian(0, 0.3));
    long pathSeed = random.nextLong();
    path = new HfPath(Rates.LOOP_HZ, settings.levels().radioOutPepDbfs(), state, pathSeed);
    path.setImpairments(impairments);
    radioGain = bypass || chance(0.6) ? 1 : StrictMath.pow(10, random.nextDouble(-14, 4) / 20);
    tilt = !bypass && chance(0.12) ? random.nextDouble(-0.4, 0.4) : 0;
    if (bypass) {
      sender.setMode(chance(0.5) ? TransmitMode.BYPASS : TransmitMode.LINCOMPEX);
      receiver.setMode(ReceiveMode.BYPASS);
      ideal = withoutNoise(settings, state, pathSeed);
    } else {
      DelayLine delay = new DelayLine(delaySamples());
      ideal = (line, sent) -> delay.process(line);
    }
  }

  /** Takes a sample from the line, and returns the one that the far line should now carry. */
  int carry(int lineSample) {
    // Other stations come and go, about once in twenty seconds.
    if (whistling && chance(0.05 / Rates.LOOP_HZ)) {
      path.setImpairments(path.impairments().withWhistle(chance(0.7) ? whistle() : null));
    }
    int sent = sender.process(lineSample);
    int heard = path.process(sent);
    receiver.process(FixedPoint.saturate(Math.round(radioGain * (heard + tilt * lastHeard))));
    lastHeard = heard;
    return ideal.applyAsInt(lineSample, sent);
  }

  /** A receiver in bypass has no tone to go by, so it should keep the fades and lose the noise. */
  private static IntBinaryOperator withoutNoise(
      ChannelSettings settings, PathSettings state, long pathSeed) {
    HfPath quietPath =
        new HfPath(
            Rates.LOOP_HZ, settings.levels().radioOutPepDbfs(), state.withSnrDb(200), pathSeed);
    Receiver twin = new Receiver(settings, null, (voice, gain, clues) -> 0);
    twin.setMode(ReceiveMode.BYPASS);
    return (line, sent) -> twin.process(quietPath.process(sent));
  }

  /** From the line to the recorder. */
  private int delaySamples() {
    return sender.delaySamples()
        + path.delaySamples()
        + (path.impairments().filter() == null ? 0 : FILTERS_SAMPLES)
        + receiver.delaySamples()
        - NoiseReducer.DELAY_SAMPLES;
  }

  /** Interference comes with less noise, or the noise would hide what it does. */
  private PathSettings pathSettings(boolean disturbed) {
    if (chance(disturbed ? 0.3 : 0.1)) {
      return new PathSettings(Fading.STEADY, random.nextDouble(22, disturbed ? 40 : 75), 0);
    }
    Fading fading = FADINGS[random.nextInt(FADINGS.length)];
    double snrDb = fading == Fading.STEADY ? random.nextDouble(5, 20) : random.nextDouble(13, 33);
    return new PathSettings(fading, snrDb + (disturbed ? 4 : 0) + (chance(0.06) ? 15 : 0), 0);
  }

  private PrivacySettings privacy() {
    return new PrivacySettings(
        chance(0.5) ? PrivacyMode.INVERT : PrivacyMode.SPLIT,
        PrivacyKey.of("key " + random.nextInt()),
        PrivacySettings.DEFAULT_STEP_MS);
  }

  private Impairments impairments(LincompexSystem system) {
    return new Impairments(
        filter(system),
        false,
        chance(0.88) ? Agc.OFF : chance(0.6) ? Agc.SLOW : Agc.FAST,
        chance(0.14) ? random.nextDouble(0.5, 5) : 0,
        chance(0.04) ? random.nextDouble(3, 25) : Impairments.NO_SPARKS,
        chance(0.24) ? whistle() : null);
  }

  private @Nullable Passband filter(LincompexSystem system) {
    int lowestTopHz = Math.max(2700, system.controlCentreHz() + 200);
    return chance(0.2)
        ? new Passband(random.nextInt(80, 320), random.nextInt(lowestTopHz, 3500))
        : null;
  }

  private Whistle whistle() {
    return new Whistle(random.nextDouble(200, 2700), random.nextDouble(2, 20));
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
