package org.lincompex.receive.noise;

import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.FixedPoint;

/**
 * Keeps the network from touching what is already right. Its gains are estimates, and wander by a
 * decibel or so, which would spoil a test tone or a path with no noise. For those, a gain that is
 * near one becomes exactly one, and only the deep cuts remain. It also keeps the network from
 * muting a fade.
 */
final class Restraint {
  /** Gains are multiplied by this before they are held to one. */
  private static final int LIFT = 4;

  /** The window spreads a tone over this many bins on either side, and all of them must pass. */
  private static final int TONE_BINS = 2;

  /** No syllable keeps its level within this for as long as a tone does. */
  private static final int STEADY_WITHIN_DB = Decibels.of(2);

  /**
   * If the control tone tells of a steady sound and the network cuts more than this, it has taken
   * that sound for a whistle. {@link #LIFT} makes up the rest.
   */
  private static final int DEEPEST_CUT_OF_TONE_DB = Decibels.of(9);

  private static final int STEADY_FROM_FRAMES = 16;
  private static final int STEADY_FULL_FRAMES = 24;
  private static final int MEAN_BITS = 3;

  /** The control tone over the noise in 500 Hz. These are 42 and 48 dB of signal to noise. */
  private static final int CLEAN_FROM_DB = Decibels.of(38);

  private static final int CLEAN_FULL_DB = Decibels.of(44);

  private final int[] given = new int[Frames.BINS];
  private boolean started;
  private int meanDbm0;
  private int steadyFrames;

  /** Changes one frame's gains in place. */
  void apply(int[] gains, long[] binPowers, LinkClues clues) {
    int toneOverNoiseDb = Decibels.ofPower(clues.tonePower) - clues.noiseDb;
    followLevel(clues.toldDbm0);
    int steady =
        clues.isPause() ? 0 : between(steadyFrames, STEADY_FROM_FRAMES, STEADY_FULL_FRAMES);
    int clean = between(toneOverNoiseDb, CLEAN_FROM_DB, CLEAN_FULL_DB);
    int share = Math.max(steady, clean);
    if (clues.isUnsure()) {
      // In a deep fade a word looks like noise, and cutting it would sound like a dead line.
      limitCut(gains, binPowers, 0);
    } else if (steady > 0) {
      limitCut(gains, binPowers, DEEPEST_CUT_OF_TONE_DB);
    }
    if (share > 0) {
      System.arraycopy(gains, 0, given, 0, gains.length);
      for (int bin = 0; bin < gains.length; bin++) {
        int held = Math.min(Activation.ONE, LIFT * highestNear(bin));
        gains[bin] += Activation.multiply(share, held - gains[bin]);
      }
    }
  }

  /** The frame keeps the shape that the network gave it, but loses no more power than this. */
  private static void limitCut(int[] gains, long[] binPowers, int deepestDb) {
    long whole = 0;
    long kept = 0;
    for (int bin = 0; bin < gains.length; bin++) {
      long gain = gains[bin];
      whole += binPowers[bin];
      kept += (((binPowers[bin] >> Activation.BITS) * gain) >> Activation.BITS) * gain;
    }
    int lackingDb = Decibels.ofPower(whole) - Decibels.ofPower(kept) - deepestDb;
    if (lackingDb > 0) {
      long raise = Decibels.gain(lackingDb);
      for (int bin = 0; bin < gains.length; bin++) {
        gains[bin] =
            Math.min(GainNetwork.GAIN_SPAN * Activation.ONE, Decibels.amplify(gains[bin], raise));
      }
    }
  }

  private int highestNear(int bin) {
    int highest = 0;
    for (int near = Math.max(0, bin - TONE_BINS);
        near <= bin + TONE_BINS && near < given.length;
        near++) {
      highest = Math.max(highest, given[near]);
    }
    return highest;
  }

  /** A receiver may come upon a tone that has begun, so its first sound is taken for one. */
  private void followLevel(int levelDbm0) {
    // Noise jostles the level, so a tone that has proved itself is given more room.
    int withinDb = steadyFrames == STEADY_FULL_FRAMES ? 2 * STEADY_WITHIN_DB : STEADY_WITHIN_DB;
    if (!started || Math.abs(levelDbm0 - meanDbm0) > withinDb) {
      steadyFrames = started ? 0 : STEADY_FULL_FRAMES;
      meanDbm0 = levelDbm0;
      started = true;
    } else {
      steadyFrames = Math.min(STEADY_FULL_FRAMES, steadyFrames + 1);
      meanDbm0 = (int) FixedPoint.approach(meanDbm0, levelDbm0, MEAN_BITS);
    }
  }

  /** How far a value has gone from one limit to the other, from 0 to {@link Activation#ONE}. */
  private static int between(int value, int from, int to) {
    return (int) ((long) (FixedPoint.clamp(value, from, to) - from) * Activation.ONE / (to - from));
  }
}
