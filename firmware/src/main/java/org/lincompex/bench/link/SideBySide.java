package org.lincompex.bench.link;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.jetbrains.annotations.ApiStatus;
import org.lincompex.air.ChannelSettings;
import org.lincompex.bench.audio.Samples;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.path.HfPath;
import org.lincompex.bench.path.Impairments;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.config.Settings;
import org.lincompex.dsp.DelayLine;
import org.lincompex.dsp.Rates;
import org.lincompex.receive.ReceiveMode;
import org.lincompex.receive.Receiver;
import org.lincompex.terminal.Terminal;

/**
 * One talker heard two ways: through a {@link Link}, and by plain SSB at the same peak power over a
 * twin of its path, with the same fades, noise and mistuning.
 */
@ApiStatus.Internal
public final class SideBySide implements AutoCloseable {
  /** What the ends of a span of time sounded like, and what the far radio received. At 8 kHz. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Take(double[] original, double[] ssb, double[] lincompex, double[] radio) {}

  private static final int BLOCK_SAMPLES = Terminal.BLOCK_FRAMES / Rates.CODEC_FRAMES_PER_SAMPLE;

  /** SSB waits about as long as the terminals take, so that each word meets the same fade. */
  private static final int SENDER_MS = 55;

  private static final int RECEIVER_MS = 36;

  private final ChannelSettings channel;
  private final Link link;
  private final DelayLine beforePath = new DelayLine(SENDER_MS * Rates.LOOP_SAMPLES_PER_MS);
  private final DelayLine afterPath = new DelayLine(RECEIVER_MS * Rates.LOOP_SAMPLES_PER_MS);
  private final HfPath ssbPath;
  private final Receiver ssbReceiver;
  private double[] speech = {};
  private SsbSignal ssb = new SsbSignal(speech, 0);
  private int position;
  private double talkerDb;

  public SideBySide(Settings near, Settings far, PathSettings path, long seed) {
    channel = near.channel();
    link = new Link(near, far, path, seed);
    ssbPath = new HfPath(Rates.LOOP_HZ, channel.levels().radioOutPepDbfs(), path, seed);
    ssbReceiver = new Receiver(channel);
    ssbReceiver.setMode(ReceiveMode.BYPASS);
    ssbReceiver.setCalibrationEnabled(false);
  }

  public Station near() {
    return link.near();
  }

  public Station far() {
    return link.far();
  }

  public PathSettings path() {
    return ssbPath.settings();
  }

  public void setPath(PathSettings path) {
    link.setPath(path);
    ssbPath.set(path);
  }

  public Impairments impairments() {
    return ssbPath.impairments();
  }

  public void setImpairments(Impairments impairments) {
    link.setImpairments(impairments);
    ssbPath.setImpairments(impairments);
  }

  /** Plain SSB is still heard through the first receiver alone. */
  public void setSecondAntenna(SecondAntenna antenna) {
    link.setSecondAntenna(antenna);
  }

  /** Sets the SSB transmitter's drive for this speech, which waits for {@link #start()}. */
  public void load(double[] other) {
    speech = other;
    ssb = SsbSignal.of(other, channel);
    stop();
  }

  public void start() {
    position = 0;
  }

  public void stop() {
    position = speech.length;
  }

  public boolean isTalking() {
    return position < speech.length;
  }

  /** The SSB transmitter stays at full drive, as if its operator rode the gain. */
  public void setTalkerDb(double db) {
    talkerDb = db;
  }

  /** Moves time on, by whole blocks. */
  public Take advance(double seconds) {
    int blocks = (Signals.count(seconds) + BLOCK_SAMPLES - 1) / BLOCK_SAMPLES;
    double[] spoken = next(speech, blocks * BLOCK_SAMPLES);
    double[] bySsb = next(ssb.samples(), spoken.length);
    double talkerGain = Level.amplitude(talkerDb);
    double ssbGain = Level.amplitude(ssbVolumeDb());
    // In place, since three minutes of these would not fit twice in a small board's memory.
    Arrays.setAll(spoken, n -> talkerGain * spoken[n]);
    Arrays.setAll(bySsb, n -> ssbGain * Samples.fromFixed(carrySsb(Samples.toFixed(bySsb[n]))));
    position = Math.min(speech.length, position + spoken.length);

    DoubleBuffer said = DoubleBuffer.wrap(spoken);
    DoubleBuffer heard = DoubleBuffer.allocate(spoken.length);
    DoubleBuffer radio = DoubleBuffer.allocate(spoken.length);
    near().setTalker(() -> Samples.toFixed(said.get()));
    far().setListener(sample -> heard.put(Samples.fromFixed(sample)));
    far().setRadioMonitor(sample -> radio.put(Samples.fromFixed(sample)));
    for (int block = 0; block < blocks; block++) {
      link.step();
    }
    return new Take(spoken, bySsb, heard.array(), radio.array());
  }

  @Override
  public void close() {
    link.close();
  }

  private double[] next(double[] signal, int samples) {
    return Arrays.copyOfRange(signal, position, position + samples);
  }

  private int carrySsb(int sample) {
    return ssbReceiver.process(afterPath.process(ssbPath.process(beforePath.process(sample))));
  }

  /** Undoes the gains on the way, so that both listeners hear the speech equally loud. */
  private double ssbVolumeDb() {
    double receiverDb = channel.levels().lineOutDbfs() - channel.levels().radioInTestToneDbfs();
    return talkerDb - ssb.driveDb() - receiverDb;
  }
}
