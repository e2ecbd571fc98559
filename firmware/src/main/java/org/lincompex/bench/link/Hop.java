package org.lincompex.bench.link;

import static org.lincompex.terminal.Terminal.BLOCK_FRAMES;

import org.jspecify.annotations.Nullable;
import org.lincompex.bench.path.HfPath;
import org.lincompex.bench.path.Impairments;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.Rates;

/** One way between two radios: the HF path, then the crossing from one codec's clock to another. */
final class Hop {
  /** A station may be two blocks ahead of the other, and the interpolation looks further still. */
  private static final int SLACK_FRAMES = 2 * BLOCK_FRAMES + 6;

  /** No two receivers are tuned quite alike. */
  private static final double SECOND_OFFSET_HZ = 7;

  private static final double SIXTH = 1 / 6.0;

  private final int[] ring = new int[Integer.highestOneBit(8 * BLOCK_FRAMES)];
  private final HfPath path;
  private final double framesSentPerFrameReceived;
  private int writeAt = SLACK_FRAMES;
  private int readAt;
  private double fraction;
  private @Nullable Hop second;
  private boolean secondHearsSender;

  Hop(HfPath path, double framesSentPerFrameReceived) {
    this.path = path;
    this.framesSentPerFrameReceived = framesSentPerFrameReceived;
  }

  /** The path of a second receiver is like this one, but has its own seed. */
  void setSecond(SecondAntenna antenna, double pepDbfs, long seed) {
    secondHearsSender = antenna == SecondAntenna.SAME_STATION;
    if (antenna == SecondAntenna.NONE) {
      second = null;
    } else if (second == null) {
      HfPath own = new HfPath(Rates.CODEC_HZ, pepDbfs, ofSecond(path.settings()), seed);
      own.setImpairments(path.impairments());
      second = new Hop(own, framesSentPerFrameReceived);
    }
  }

  /** The next frame of the second receiver. */
  int receiveSecond() {
    return second == null ? 0 : second.receive();
  }

  void setPath(PathSettings settings) {
    path.set(settings);
    if (second != null) {
      second.setPath(ofSecond(settings));
    }
  }

  void setImpairments(Impairments impairments) {
    path.setImpairments(impairments);
    if (second != null) {
      second.setImpairments(impairments);
    }
  }

  void send(int frame) {
    ring[writeAt] = path.process(frame);
    writeAt = wrapped(writeAt + 1);
    if (second != null) {
      second.send(secondHearsSender ? frame : 0);
    }
  }

  /** A cubic through four frames, which is ample for 3.4 kHz sampled at 48. */
  int receive() {
    double t = fraction;
    double value =
        0.5 * (t + 1) * (t - 2) * ((t - 1) * at(0) - t * at(1))
            + SIXTH * t * (t - 1) * ((t + 1) * at(2) - (t - 2) * at(-1));
    fraction += framesSentPerFrameReceived;
    int whole = (int) fraction;
    fraction -= whole;
    readAt = wrapped(readAt + whole);
    return FixedPoint.saturate((long) Math.rint(value));
  }

  private static PathSettings ofSecond(PathSettings first) {
    return first.withOffsetHz(first.offsetHz() + SECOND_OFFSET_HZ);
  }

  private int at(int offset) {
    return ring[wrapped(readAt + offset)];
  }

  private int wrapped(int index) {
    return index & (ring.length - 1);
  }
}
