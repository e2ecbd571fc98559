package org.lincompex.signalling;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.audio.Samples;
import org.lincompex.bench.instrument.Level;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.Rates;

/** The receiving device alone, fed from a tone generator, with a selector on its relay. */
final class ExchangeRig {
  static final int RELEASE_AFTER_MS = 2000;
  static final double TONE_DBFS = -15;

  private static final ChannelSettings CHANNEL = ChannelSettings.defaults(LincompexSystem.A);
  private static final int F_HZ = DiallingSettings.DEFAULT_FREQUENCY_HZ;

  final DiallingDevice device;
  final Selector selector = new Selector();
  boolean signalPresent = true;

  /** The path's gain for each of the two tones, and its noise, from the nominal tone. */
  double makeDb;

  double breakDb;
  double noiseDb = -60;

  private final Random random = new Random(1);
  private final Complex air = new Complex();
  private DoubleStream.Builder line = DoubleStream.builder();
  private double phase;
  private int samples;

  ExchangeRig() {
    this(PulseRatio.BREAK_66);
  }

  ExchangeRig(PulseRatio ratio) {
    device =
        new DiallingSettings(DiallingRole.EXCHANGE, F_HZ, ratio, RELEASE_AFTER_MS).device(CHANNEL);
    silence(200);
  }

  static ExchangeRig seized() {
    return new ExchangeRig().seize();
  }

  static ExchangeRig connected() {
    return seized().digit(1).endDialling();
  }

  ExchangeRig seize() {
    return reversals(300).make(700);
  }

  ExchangeRig digit(int pulses) {
    return pulses(pulses, 67, 33).make(800);
  }

  /** Waits for the digits to be pulsed out too. */
  ExchangeRig endDialling() {
    reversals(300).silence(300);
    for (int ms = 0; ms < 60_000 && device.isEchoSuppressorDisabled(); ms += 100) {
      silence(100);
    }
    return silence(300);
  }

  ExchangeRig pulses(int count, int breakMs, int makeMs) {
    for (int pulse = 0; pulse < count; pulse++) {
      breakFor(breakMs).make(makeMs);
    }
    return this;
  }

  ExchangeRig reversals(int ms) {
    return reversals(ms, 100);
  }

  ExchangeRig reversals(int ms, int baud) {
    for (int n = 0; n < ms * Rates.LOOP_SAMPLES_PER_MS; n++) {
      boolean make = n * baud / Rates.LOOP_HZ % 2 == 1;
      sample(make ? 85 : -85, make ? makeDb : breakDb);
    }
    return this;
  }

  ExchangeRig make(int ms) {
    return tone(85, makeDb, ms);
  }

  ExchangeRig breakFor(int ms) {
    return tone(-85, breakDb, ms);
  }

  ExchangeRig silence(int ms) {
    return tone(0, Level.FLOOR_DBFS, ms);
  }

  ExchangeRig tone(int fromFHz, double db, int ms) {
    for (int n = 0; n < ms * Rates.LOOP_SAMPLES_PER_MS; n++) {
      sample(fromFHz, db);
    }
    return this;
  }

  CallState state() {
    return device.state();
  }

  /** What has gone to the line since the last call of this. */
  double[] takeLine() {
    double[] taken = line.build().toArray();
    line = DoubleStream.builder();
    return taken;
  }

  private void sample(int fromFHz, double db) {
    phase += 2 * Math.PI * (F_HZ + fromFHz - CHANNEL.system().voiceCentreHz()) / Rates.LOOP_HZ;
    double peak = Level.amplitude(TONE_DBFS + db);
    double noise = Level.amplitude(TONE_DBFS + noiseDb) / Math.sqrt(2);
    air.set(
        Samples.toFixed(peak * Math.cos(phase) + noise * random.nextGaussian()),
        Samples.toFixed(peak * Math.sin(phase) + noise * random.nextGaussian()));
    line.add(
        Samples.fromFixed(device.toLine(air.re, samples % 2 == 0 ? air : null, signalPresent)));
    if (++samples % Rates.LOOP_SAMPLES_PER_MS == 0) {
      selector.watch(device.isLoopClosed(), 1);
    }
  }
}
