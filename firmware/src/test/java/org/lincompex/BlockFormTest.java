package org.lincompex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.speech.SpeechSample;
import org.lincompex.privacy.PrivacyMode;
import org.lincompex.privacy.PrivacySettings;
import org.lincompex.receive.Circuit;
import org.lincompex.receive.ReceiveMode;
import org.lincompex.receive.Receiver;
import org.lincompex.transmit.TransmitMode;
import org.lincompex.transmit.Transmitter;

/** Blocks of any sizes give the very samples that one sample at a time gives. */
class BlockFormTest {
  private static final double[] SPEECH = Signals.slice(SpeechSample.samples(), 0, 5);

  /** About how many samples pass between two commands. */
  private static final int COMMAND_SAMPLES = 6000;

  @Property(seed = "1", tries = 16)
  void ofTheTransmitter(
      @ForAll LincompexSystem system,
      @ForAll @IntRange(min = 1, max = 700) int longestBlock,
      @ForAll @IntRange(min = -3, max = 3) int equalisationMs,
      @ForAll @IntRange(min = -20, max = 30) int gainDb) {
    ChannelSettings settings =
        ChannelSettings.defaults(system).withEqualisationMs(equalisationMs, 0);
    Transmitter bySample = new Transmitter(settings);
    Transmitter byBlock = new Transmitter(settings);
    int[] expected = Signals.toFixed(Signals.amplified(SPEECH, gainDb));
    int[] found = expected.clone();
    Random random = new Random(longestBlock);
    for (int at = 0, count; at < found.length; at += count) {
      count = Math.min(found.length - at, random.nextInt(longestBlock + 1));
      byBlock.process(found, at, count);
      for (int n = at; n < at + count; n++) {
        expected[n] = bySample.process(expected[n]);
      }
      if (random.nextInt(COMMAND_SAMPLES) < count) {
        TransmitMode mode = TransmitMode.values()[Math.max(0, random.nextInt(8) - 4)];
        for (Transmitter each : new Transmitter[] {bySample, byBlock}) {
          each.setMode(mode);
          each.calibrate();
        }
      }
    }
    assertSame(found, expected);
  }

  @Property(seed = "1", tries = 32)
  void ofTheReceiver(
      @ForAll @IntRange(min = 40, max = 700) int longestBlock,
      @ForAll @IntRange(min = -3, max = 3) int equalisationMs,
      @ForAll @IntRange(min = -90, max = 90) int offsetHz,
      @ForAll @IntRange(max = 60) int sparks,
      @ForAll boolean trackTuning,
      @ForAll boolean inverted) {
    ChannelSettings settings = Circuit.CHANNEL.withEqualisationMs(0, equalisationMs);
    PrivacySettings privacy =
        inverted
            ? new PrivacySettings(PrivacyMode.INVERT, null, PrivacySettings.DEFAULT_STEP_MS)
            : PrivacySettings.OFF;
    Receiver bySample = new Receiver(settings, privacy.descrambler(settings.system()));
    Receiver byBlock = new Receiver(settings, privacy.descrambler(settings.system()));
    bySample.setTrackTuning(trackTuning);
    byBlock.setTrackTuning(trackTuning);
    double[] radio = Circuit.steady(25, Signals.shifted(Circuit.send(SPEECH, 0.1, 2.0), offsetHz));
    Random random = new Random(longestBlock);
    for (int click = 0; click < 20; click++) {
      radio[random.nextInt(radio.length)] = 1;
    }
    for (int spark = 0; spark < sparks; spark++) {
      radio[Signals.count(3 + spark / 100.0)] = 1;
    }
    int[] expected = Signals.toFixed(radio);
    int[] found = expected.clone();
    for (int at = 0, count; at < found.length; at += count) {
      count = Math.min(found.length - at, random.nextInt(longestBlock + 1));
      byBlock.process(found, at, count);
      for (int n = at; n < at + count; n++) {
        expected[n] = bySample.process(expected[n]);
      }
      if (random.nextInt(COMMAND_SAMPLES) < count) {
        ReceiveMode mode = ReceiveMode.values()[Math.max(0, random.nextInt(8) - 4)];
        boolean reducing = random.nextBoolean();
        for (Receiver each : new Receiver[] {bySample, byBlock}) {
          each.setMode(mode);
          each.setNoiseReduction(reducing);
        }
      }
    }
    assertSame(found, expected);
  }

  private static void assertSame(int[] found, int[] expected) {
    assertThat(Level.dbfs(Signals.fromFixed(expected))).isGreaterThan(-45);
    assertThat(Arrays.mismatch(found, expected)).as("the first sample that differs").isEqualTo(-1);
  }
}
