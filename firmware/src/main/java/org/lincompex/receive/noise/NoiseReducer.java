package org.lincompex.receive.noise;

import org.jetbrains.annotations.ApiStatus;
import org.lincompex.air.Levels;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.FixedPoint;

/**
 * Cleans the voice and then expands it. A frame comes every 12 ms, and its work is done in three
 * parts, one for each of the audio thread's blocks.
 */
@ApiStatus.Internal
public final class NoiseReducer implements VoiceCleaner {
  /** The work is evenly spread if the reducer starts and stops at the edge of such a block. */
  public static final int BLOCK_SAMPLES = Frames.HOP / 3;

  /** A frame ends with one block, and its gains are applied as the next but one begins. */
  private static final int WAIT_SAMPLES = BLOCK_SAMPLES + 1;

  public static final int DELAY_SAMPLES = Frames.WINDOW - 1 + WAIT_SAMPLES;

  private final Frames frames = new Frames();
  private final Features features;
  private final GainNetwork network = new GainNetwork(Weights.TRAINED);
  private final Restraint restraint = new Restraint();
  private final LinearGains linearGains = new LinearGains();
  private final long[] waitingGains = new long[DELAY_SAMPLES];
  private int oldestGain;
  private int position;

  public NoiseReducer(Levels levels) {
    features = new Features(levels);
  }

  @Override
  public int process(int voice, long gain, LinkClues clues) {
    frames.push(voice, gain);
    features.hear(position, voice, gain, clues);
    position = position == Frames.HOP - 1 ? 0 : position + 1;
    if (position == 0) {
      frames.analyse();
      features.describe(frames, clues);
      network.begin(features.values);
    } else if (position == BLOCK_SAMPLES) {
      network.advise();
    } else if (position == WAIT_SAMPLES) {
      int[] gains = network.finish(features.values);
      if (clues.expanding) {
        restraint.apply(gains, frames.expandedPower, clues);
      } else {
        linearGains.apply(gains, features);
      }
      frames.synthesise(gains);
    }
    long dueGain = waitingGains[oldestGain];
    waitingGains[oldestGain] = gain;
    oldestGain = oldestGain == DELAY_SAMPLES - 1 ? 0 : oldestGain + 1;
    int due = position - WAIT_SAMPLES + (position < WAIT_SAMPLES ? Frames.HOP : 0);
    return Decibels.amplify(FixedPoint.saturate(frames.output(due)), dueGain);
  }
}
