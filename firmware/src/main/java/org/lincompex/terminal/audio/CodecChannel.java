package org.lincompex.terminal.audio;

import org.lincompex.dsp.Decimator;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.Interpolator;
import org.lincompex.dsp.Rates;
import org.lincompex.rtp.RtpLine;
import org.lincompex.terminal.handover.Block;
import org.lincompex.terminal.handover.ChannelBlock;

/** The line or the radio as the loop sees it: a block in and a block out, at 8 kHz and metered. */
final class CodecChannel {
  private static final int CLIPPING = FixedPoint.FULL_SCALE - FixedPoint.FULL_SCALE / 256;

  final ChannelBlock block = new ChannelBlock();
  final Meter inMeter = new Meter();
  final Meter outMeter = new Meter();

  private final Decimator decimator = new Decimator();
  private final Interpolator interpolator = new Interpolator();

  /** Fills the block's input from a block of the codec's frames. */
  void receive(int[] frames) {
    int clipped = 0;
    for (int i = 0; i < Block.FRAMES; i++) {
      clipped += Math.abs(frames[i]) >= CLIPPING ? 1 : 0;
    }
    decimator.process(frames, block.in);
    block.clippedFrames = clipped;
    inMeter.add(block.in);
  }

  /** Fills a block of the codec's frames from the block's output. */
  void send(int[] frames) {
    outMeter.add(block.out);
    interpolator.process(block.out, frames);
  }

  /** Fills the block's input from a line over IP, which is at 8 kHz already. */
  void receive(RtpLine rtp, int zeroDbm0Dbfs) {
    rtp.read(block.in, zeroDbm0Dbfs);
    inMeter.add(block.in);
  }

  void send(RtpLine rtp, int zeroDbm0Dbfs) {
    outMeter.add(block.out);
    rtp.write(block.out, zeroDbm0Dbfs);
  }

  /** Empties the rate converter, which still holds the end of the last block that was sent. */
  void clearOutput() {
    for (int i = 0; i <= 2 * Interpolator.DELAY_FRAMES / Rates.CODEC_FRAMES_PER_SAMPLE; i++) {
      interpolator.push(0);
    }
  }

  /** Mean power over 100 ms. */
  static final class Meter {
    private static final int BLOCKS = 100 / Block.MS;

    private long sum;
    private int blocks;
    private long meanSquare;

    long meanSquare() {
      return meanSquare;
    }

    private void add(int[] samples) {
      for (int sample : samples) {
        sum += (long) sample * sample;
      }
      if (++blocks == BLOCKS) {
        meanSquare = sum / (BLOCKS * Block.SAMPLES);
        sum = 0;
        blocks = 0;
      }
    }
  }
}
