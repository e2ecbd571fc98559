package org.lincompex.receive;

import static org.lincompex.receive.LevelModel.LONGEST_FALL_DB;
import static org.lincompex.receive.LevelModel.LONGEST_RISE_DB;
import static org.lincompex.receive.LevelModel.NAT;

import java.util.Arrays;
import org.lincompex.air.ControlLaw;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.Sine;

/**
 * Reads the level from the control tone, in place of a discriminator: a Viterbi search over levels
 * 1 dB apart, in which each survivor keeps its own estimate of the tone's phasor. A sample counts
 * by its signal-to-noise ratio, so in a fade the level holds.
 */
final class ToneTracker {
  /** The answer is for this many steps ago. */
  static final int LAG_STEPS = 7;

  private static final int LOWEST_DBM0 = -68;
  private static final int STATES = 78;
  private static final int STATE_BITS = 7;
  private static final int STATE_MASK = (1 << STATE_BITS) - 1;

  /** Survivors that cost this much more than the best are dropped. */
  private static final int BEAM = nats(14);

  /** Lets the best survivor make any move, as a test tone or the end of a format does. */
  private static final int JUMP = nats(13);

  /** Past this the error of the 1 dB grid outweighs the noise. */
  private static final int BEST_SNR = Decibels.of(24);

  /** Keeping only the best path into each state makes moves look dearer; this makes up for it. */
  private static final int TRUST = Decibels.of(3);

  private static final int FOLLOW_BITS = 8;

  /** A phasor's variance per step: against the tone, against the fading, and against the noise. */
  private static final int GRID_WANDER = Decibels.of(-29);

  private static final int FADING_WANDER = Decibels.of(-12);
  private static final int LEAST_WANDER = Decibels.of(-22);
  private static final int MOST_FOLLOW = 220;

  /** A survivor's vote is the square root of its odds, since it stands for many like it. */
  private static final int ODDS_PER_COST = Decibels.of(10 / StrictMath.log(10) / NAT);

  /** A peak of the sent level stays level for at least this long. */
  private static final int HOLD_STEPS = 3;

  /** With the tone this close to the noise, a steep rise is more likely a blast than a syllable. */
  private static final int LOST_SNR = Decibels.of(2);

  private static final int RISE_WHEN_LOST = Decibels.of(2);

  private static final int SCALE_BITS = 40;

  /** With the noise taken off, this gives the factor that makes the noise's amplitude 256. */
  private static final int SCALE_DB = Decibels.ofPower(1L << (SCALE_BITS + 8));

  private static final int[] COS = new int[STATES];
  private static final int[] SIN = new int[STATES];

  static {
    for (int state = 0; state < STATES; state++) {
      int millihertz = ControlLaw.offsetMillihertz((LOWEST_DBM0 + state) * Decibels.ONE);
      COS[state] = Sine.cos(Sine.step(millihertz, ControlFilter.RATE_HZ));
      SIN[state] = Sine.sin(Sine.step(millihertz, ControlFilter.RATE_HZ));
    }
  }

  /** For each state, the least cost of reaching it, with the state left in the lowest bits. */
  private final int[] arrivals = new int[STATES];

  private Survivors now = new Survivors();
  private Survivors next = new Survivors();
  private int best;

  /** The last level given, above the lowest. */
  private int answer;

  /** The variance of a phasor, in {@link Decibels#ofPower} units. */
  private int phasorDoubt;

  /** Takes a sample, with what {@link NoiseEstimator} makes of it, and returns a level in dBm0. */
  int process(Complex sample, int noise, int tone, int fading) {
    int floor = Math.max(Decibels.ONE, Math.max(noise, tone - BEST_SNR));
    int follow = phasorGain(floor, tone, fading);
    long scale = Decibels.power(SCALE_DB - (floor - TRUST) / 2);
    Arrays.fill(arrivals, Integer.MAX_VALUE);
    for (int state = 0; state < STATES; state++) {
      if (now.cost[state] <= BEAM) {
        extend(state, sample, scale, (1 << FOLLOW_BITS) - follow);
      }
    }
    int least = Integer.MAX_VALUE;
    for (int state = 0; state < STATES; state++) {
      least = Math.min(least, (arrivals[state] & ~STATE_MASK) | state);
    }
    best = least & STATE_MASK;
    long sum = 0;
    long total = 0;
    for (int state = 0; state < STATES; state++) {
      next.cost[state] = (arrivals[state] >> STATE_BITS) - (least >> STATE_BITS);
      if (next.cost[state] <= BEAM) {
        inherit(state, sample, follow);
        long weight = Decibels.gain(-next.cost[state] * ODDS_PER_COST);
        long then = heldState(next.past[state]);
        total += weight;
        sum += weight * then;
      }
    }
    Survivors spare = now;
    now = next;
    next = spare;
    int voted = (int) (sum * Decibels.ONE / total);
    answer = tone - noise < LOST_SNR ? Math.min(voted, answer + RISE_WHEN_LOST) : voted;
    return answer + LOWEST_DBM0 * Decibels.ONE;
  }

  /**
   * A survivor's state at the lag. The sender holds every peak, so a rise that does not last is the
   * phase catching up, or turning over in a fade.
   */
  private int heldState(long past) {
    int then = (int) (past >>> (Byte.SIZE * LAG_STEPS));
    int held = then;
    for (int age = LAG_STEPS - HOLD_STEPS; age < LAG_STEPS; age++) {
      held = Math.min(held, (int) (past >>> (Byte.SIZE * age)) & STATE_MASK);
    }
    return Math.min(then, Math.max(held, (answer >> Decibels.BITS) + 1));
  }

  /**
   * The share of each miss by which the phasors are corrected: a Kalman gain. The stronger the tone
   * and the faster it fades, the less its past says of its present.
   */
  private int phasorGain(int noise, int tone, int fading) {
    long doubt =
        Decibels.gain(2 * (phasorDoubt - noise))
            + Decibels.gain(2 * LEAST_WANDER)
            + Decibels.gain(2 * (tone - noise + GRID_WANDER))
            + Decibels.gain(2 * (fading - noise + FADING_WANDER));
    int follow =
        (int) Math.min(MOST_FOLLOW, (doubt << FOLLOW_BITS) / (doubt + (1 << Decibels.GAIN_BITS)));
    phasorDoubt = noise + Decibels.ofPower(follow) - Decibels.ofPower(1 << FOLLOW_BITS);
    return follow;
  }

  /** Offers a survivor to each state that it can reach. */
  private void extend(int from, Complex sample, long scale, int trust) {
    long re = (sample.re * scale) >> SCALE_BITS;
    long im = (sample.im * scale) >> SCALE_BITS;
    long toneRe = FixedPoint.clamp((int) ((now.re[from] * scale) >> SCALE_BITS), -1 << 14, 1 << 14);
    long toneIm = FixedPoint.clamp((int) ((now.im[from] * scale) >> SCALE_BITS), -1 << 14, 1 << 14);
    // The squared miss is the two powers, less twice the turn from phasor to sample along the move.
    long turnRe = ((re * toneRe + im * toneIm) * trust) >> 15;
    long turnIm = ((im * toneRe - re * toneIm) * trust) >> 15;
    int base =
        now.cost[from]
            + (int) (((re * re + im * im + toneRe * toneRe + toneIm * toneIm) * trust) >> 16);
    long past = now.past[from];
    int before = (int) (past >>> Byte.SIZE) & STATE_MASK;
    int[] moves =
        LevelModel.costsAfter(
            from - before, before - ((int) (past >>> (2 * Byte.SIZE)) & STATE_MASK));
    int lowest = from - LONGEST_FALL_DB;
    int end = Math.min(STATES, from + LONGEST_RISE_DB + 1);
    for (int to = Math.max(0, lowest); to < end; to++) {
      offer(from, to, base + moves[to - lowest], turnRe, turnIm);
    }
    if (from == best) {
      for (int to = 0; to < STATES; to++) {
        offer(from, to, base + JUMP, turnRe, turnIm);
      }
    }
  }

  private void offer(int from, int to, int cost, long turnRe, long turnIm) {
    int total = cost - (int) ((turnRe * COS[to] + turnIm * SIN[to]) >> Sine.BITS);
    arrivals[to] = Math.min(arrivals[to], total << STATE_BITS | from);
  }

  private void inherit(int state, Complex sample, int follow) {
    int from = arrivals[state] & STATE_MASK;
    long re = ((long) now.re[from] * COS[state] - (long) now.im[from] * SIN[state]) >> Sine.BITS;
    long im = ((long) now.re[from] * SIN[state] + (long) now.im[from] * COS[state]) >> Sine.BITS;
    next.re[state] = (int) (re + (((sample.re - re) * follow) >> FOLLOW_BITS));
    next.im[state] = (int) (im + (((sample.im - im) * follow) >> FOLLOW_BITS));
    next.past[state] = now.past[from] << Byte.SIZE | state;
  }

  private static int nats(double cost) {
    return (int) Math.round(cost * NAT);
  }

  private static final class Survivors {
    final int[] cost = new int[STATES];
    final int[] re = new int[STATES];
    final int[] im = new int[STATES];

    /** The last eight states, a byte each, the newest lowest. */
    final long[] past = new long[STATES];
  }
}
