package org.lincompex.terminal.audio;

import java.nio.ByteBuffer;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.lincompex.config.RtpSettings;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.FrequencyShifter;
import org.lincompex.dsp.Oscillator;
import org.lincompex.dsp.Rates;
import org.lincompex.receive.Receiver;
import org.lincompex.rtp.RtpLine;
import org.lincompex.rtp.RtpSender;
import org.lincompex.terminal.handover.AudioCommands;
import org.lincompex.terminal.handover.AudioTelemetry;
import org.lincompex.terminal.handover.Block;
import org.lincompex.terminal.handover.Mailbox;
import org.lincompex.terminal.handover.TestPlayback;
import org.lincompex.transmit.TransmitMode;
import org.lincompex.transmit.Transmitter;

/**
 * Runs a spare signal path that listens to itself, so that its classes are loaded and its hot code
 * is compiled before the first real block is due.
 */
final class WarmUp {
  private static final int BLOCKS = 2 * Block.PER_SECOND;
  private static final int CALIBRATING_BLOCKS = 3 * Block.PER_SECOND;
  private static final int SYLLABLE_BLOCKS = 40;
  private static final int TONE_MILLIHERTZ = 800_000;

  /** Java compiles for what it has seen, so the spare path has noise, some 20 dB down. */
  private static final int NOISE_PEAK = FixedPoint.FULL_SCALE / 64;

  private static final int MISTUNING_MILLIHERTZ = 20_000;
  private static final int SHIFTER_DELAY_SAMPLES = 8;

  private WarmUp() {}

  static void run(AudioCommands spare) {
    SplittableRandom random = new SplittableRandom(1);
    carrySyllables(spare, random);
    // The switch may move at any time, and the network is far too slow until it is compiled.
    spare.path().receiver.setNoiseReduction(!spare.noiseReduction());
    carryCalibrations(spare.path().transmitter, spare.path().receiver, random);
  }

  private static void carrySyllables(AudioCommands spare, SplittableRandom random) {
    Mailbox mailbox = new Mailbox(spare);
    BlockProcessor processor = new BlockProcessor(mailbox, new AudioTelemetry());
    // Java would otherwise read this class from the disk when it compiles the keying, in mid-block.
    mailbox.test.set(new TestPlayback(null, null, Block.SAMPLES, Block.SAMPLES, false));
    Gateway gateway = mailbox.rtp == null ? null : new Gateway(spare.settings().rtp(), mailbox.rtp);
    Oscillator tone = new Oscillator(Rates.CODEC_HZ);
    tone.setMillihertz(TONE_MILLIHERTZ);
    int[] line = new int[Block.FRAMES];
    int[] radio = new int[Block.FRAMES];
    int[] secondRadio = new int[Block.FRAMES];
    for (int block = 0; block < BLOCKS; block++) {
      int amplitude = block / SYLLABLE_BLOCKS % 2 == 0 ? 0 : FixedPoint.FULL_SCALE / 16;
      for (int i = 0; i < line.length; i++) {
        line[i] = tone.sample(amplitude);
        secondRadio[i] = radio[i] + noise(random);
        radio[i] += noise(random);
      }
      if (gateway != null) {
        gateway.carry(line, block);
      }
      processor.process(line, radio, secondRadio, 0);
    }
  }

  /**
   * Real calibrations come too seldom for Java ever to compile the code that judges one and
   * retunes. The file {@code daemon.options} has it compiled after these few.
   */
  private static void carryCalibrations(
      Transmitter sender, Receiver receiver, SplittableRandom random) {
    FrequencyShifter path = new FrequencyShifter(SHIFTER_DELAY_SAMPLES);
    sender.setMode(TransmitMode.LINCOMPEX);
    for (int n = 0; n < CALIBRATING_BLOCKS * Block.SAMPLES; n++) {
      if (!sender.isCalibrating()) {
        sender.calibrate();
        path.setShiftMillihertz(random.nextInt(MISTUNING_MILLIHERTZ));
      }
      path.push(sender.process(0));
      receiver.process(path.output() + noise(random) / 2);
    }
  }

  private static int noise(SplittableRandom random) {
    return random.nextInt(-NOISE_PEAK, NOISE_PEAK);
  }

  /** Brings the line to a spare path as packets, and loses a few. */
  private static final class Gateway {
    private static final int LOST_EVERY = 7;

    private final CodecChannel channel = new CodecChannel();
    private final ByteBuffer datagram = ByteBuffer.allocateDirect(RtpSender.DATAGRAM_BYTES);
    private final RtpLine far;
    private final RtpLine near;

    Gateway(RtpSettings settings, RtpLine near) {
      this.near = near;
      far = new RtpLine(settings, Block.SAMPLES);
    }

    void carry(int[] frames, int block) {
      long nanos = TimeUnit.MILLISECONDS.toNanos((long) block * Block.MS);
      channel.receive(frames);
      far.write(channel.block.in, 0);
      if (far.sender.next(datagram, nanos) && block % LOST_EVERY != 0) {
        near.receiver.take(datagram, nanos);
      }
    }
  }
}
