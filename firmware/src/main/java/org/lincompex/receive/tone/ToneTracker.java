package org.lincompex.receive.tone;

import static org.lincompex.receive.tone.LevelModel.LONGEST_FALL_DB;
import static org.lincompex.receive.tone.LevelModel.NAT;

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
  static final int LAG_STEPS = 6;

  private static final int LOWEST_DBM0 = -68;
  private static final int STATES = 78;
  private static final int STATE_BITS = 7;
  private static final int STATE_MASK = (1 << STATE_BITS) - 1;
  private static final int UNREACHED = Integer.MAX_VALUE;

  /** Survivors that cost this much more than the best are dropped. */
  private static final int BEAM = nats(8);

  /** A tone this far over the noise leaves little doubt, and a narrower beam halves the work. */
  private static final int CLEAR_SNR = Decibels.of(18);

  private static final int CLEAR_BEAM = nats(4);

  /** Lets the best survivor make any move, as a test tone or the end of a format does. */
  private static final int JUMP = nats(13);

  /** When a lost tone comes back, it may be anywhere. */
  private static final int JUMP_AFTER_LOSS = nats(7);

  /**
   * Above this ratio of tone to noise, rounding levels to 1 dB causes more error than the noise
   * does.
   */
  private static final int BEST_SNR = Decibels.of(24);

  /**
   * With so strong a tone, a survivor that falls behind seldom catches up, so the beam is narrow.
   */
  private static final int BEST_BEAM = nats(2.5);

  /**
   * Keeping only the best path into each state overstates the cost of moves. Trusting each sample
   * this much more makes up for it.
   */
  private static final int TRUST = Decibels.of(3);

  private static final int FOLLOW_BITS = 8;

  /** A phasor's variance per step: against the tone, against the fading, and against the noise. */
  private static final int GRID_WANDER = Decibels.of(-29);

  private static final int FADING_WANDER = Decibels.of(-12);
  private static final long LEAST_WANDER = Decibels.gain(2 * Decibels.of(-22));
  private static final int MOST_FOLLOW = 220;

  private static final int VOTE_STEP_BITS = 4;

  /** A peak of the sent level stays level for at least this long. */
  private static final int HOLD_STEPS = 3;

  /** With the tone lost, a steep rise is more likely a blast than a syllable. */
  private static final int RISE_WHEN_LOST = Decibels.of(3);

  /**
   * During a burst of noise, a leap of more than this is also more likely a blast than a syllable.
   */
  private static final int LEAP = Decibels.of(45);

  private static final int SCALE_BITS = 40;

  /** With the noise taken off, this gives the factor that makes the noise's amplitude 256. */
  private static final int SCALE_DB = Decibels.ofPower(1L << (SCALE_BITS + 8));

  private static final int[] NO_MOVES = new int[STATES];
  private static final int[] COS = new int[STATES];
  private static final int[] SIN = new int[STATES];

  /**
   * Each survivor's vote, by its cost. It is the square root of the odds, because a survivor stands
   * for many similar paths.
   */
  private static final int[] VOTES = new int[(BEAM >> VOTE_STEP_BITS) + 1];

  static {
    for (int state = 0; state < STATES; state++) {
      int millihertz = ControlLaw.offsetMillihertz((LOWEST_DBM0 + state) * Decibels.ONE);
      COS[state] = Sine.cos(Sine.step(millihertz, ToneFilter.RATE_HZ));
      SIN[state] = Sine.sin(Sine.step(millihertz, ToneFilter.RATE_HZ));
    }
    for (int i = 0; i < VOTES.length; i++) {
      VOTES[i] = (int) Math.round(4096 * StrictMath.exp(-0.5 * (i << VOTE_STEP_BITS) / NAT));
    }
  }

  /** For each state, the least cost of reaching it, with the survivor in the lowest bits. */
  private final int[] arrivals = new int[STATES];

  private Survivors now = new Survivors();
  private Survivors next = new Survivors();

  private int beam;
  private int jump;

  /** The least of the arrivals, and the span of states that have one. */
  private int leastArrival;

  private int lowestReached;
  private int highestReached;

  /** The last level given, above the lowest. */
  private int answer;

  /** The variance of a phasor, in {@link Decibels#ofPower} units. */
  private int phasorDoubt;

  ToneTracker() {
    Arrays.fill(arrivals, UNREACHED);
  }

  /** Takes a sample that the estimator has seen, and returns a level in dBm0. */
  int process(Complex sample, NoiseEstimator estimator) {
    int noise = estimator.noiseNow();
    int tone = estimator.tone();
    int floor = Math.max(Decibels.ONE, Math.max(noise, tone - BEST_SNR));
    int follow = phasorGain(floor, tone, estimator.fading());
    long scale = Decibels.power(SCALE_DB - (floor - TRUST) / 2);
    long re = (sample.re * scale) >> SCALE_BITS;
    long im = (sample.im * scale) >> SCALE_BITS;
    int trust = (1 << FOLLOW_BITS) - follow;
    beam = tone - noise > BEST_SNR ? BEST_BEAM : tone - noise > CLEAR_SNR ? CLEAR_BEAM : BEAM;
    jump = estimator.wasToneLost() ? JUMP_AFTER_LOSS : JUMP;
    leastArrival = UNREACHED;
    lowestReached = STATES;
    highestReached = 0;
    // The best goes first, and sets a limit that spares the others most of their moves.
    extend(now.best, re, im, scale, trust);
    for (int i = 0; i < now.count; i++) {
      if (i != now.best) {
        extend(i, re, im, scale, trust);
      }
    }
    select(sample, follow);
    int voted = vote();
    if (estimator.isToneLost()) {
      answer = Math.min(voted, answer + RISE_WHEN_LOST);
    } else {
      answer = estimator.isInBurst() && voted - answer > LEAP ? answer + RISE_WHEN_LOST : voted;
    }
    return answer + LOWEST_DBM0 * Decibels.ONE;
  }

  /** Makes survivors of the arrivals that are within the beam. */
  private void select(Complex sample, int follow) {
    next.count = 0;
    for (int state = lowestReached; state <= highestReached; state++) {
      int arrival = arrivals[state];
      arrivals[state] = UNREACHED;
      int cost = (arrival >> STATE_BITS) - (leastArrival >> STATE_BITS);
      if (cost <= beam) {
        next.best = cost == 0 ? next.count : next.best;
        next.cost[next.count] = cost;
        inherit(arrival & STATE_MASK, state, sample, follow);
      }
    }
    Survivors spare = now;
    now = next;
    next = spare;
  }

  private int vote() {
    long sum = 0;
    int total = 0;
    for (int i = 0; i < now.count; i++) {
      int votes = VOTES[now.cost[i] >> VOTE_STEP_BITS];
      total += votes;
      sum += (long) votes * heldState(now.past[i]);
    }
    return (int) (sum * Decibels.ONE / total);
  }

  /**
   * A survivor's state at the lag. The sender holds every peak, so a rise that does not last is the
   * phase catching up, or turning over in a fade.
   */
  private int heldState(long past) {
    int then = (int) (past >>> (Byte.SIZE * LAG_STEPS)) & STATE_MASK;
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
            + LEAST_WANDER
            + Decibels.gain(2 * (tone - noise + GRID_WANDER))
            + Decibels.gain(2 * (fading - noise + FADING_WANDER));
    int follow =
        (int) Math.min(MOST_FOLLOW, (doubt << FOLLOW_BITS) / (doubt + (1 << Decibels.GAIN_BITS)));
    phasorDoubt = noise + Decibels.ofPower(follow) - Decibels.ofPower(1 << FOLLOW_BITS);
    return follow;
  }

  /** Offers a survivor to each state that it can reach. */
  private void extend(int from, long re, long im, long scale, int trust) {
    long toneRe = FixedPoint.clamp((int) ((now.re[from] * scale) >> SCALE_BITS), -1 << 14, 1 << 14);
    long toneIm = FixedPoint.clamp((int) ((now.im[from] * scale) >> SCALE_BITS), -1 << 14, 1 << 14);
    // The squared miss is the two powers, less twice the turn from phasor to sample along the move.
    long turnRe = ((re * toneRe + im * toneIm) * trust) >> 15;
    long turnIm = ((im * toneRe - re * toneIm) * trust) >> 15;
    int base =
        now.cost[from]
            + (int) (((re * re + im * im + toneRe * toneRe + toneIm * toneIm) * trust) >> 16);
    long past = now.past[from];
    int state = (int) past & STATE_MASK;
    int before = (int) (past >>> Byte.SIZE) & STATE_MASK;
    LevelModel moves =
        LevelModel.after(state - before, before - ((int) (past >>> (2 * Byte.SIZE)) & STATE_MASK));
    // A miss is never negative, so a move that is too dear by itself cannot survive.
    int budget = Math.max(0, (leastArrival >> STATE_BITS) + beam - now.cost[from]);
    int first = Math.max(0, state + moves.lowestMoveDb(budget));
    int last = Math.min(STATES - 1, state + moves.highestMoveDb(budget));
    offer(from, first, last, moves.costs, state - LONGEST_FALL_DB, base, turnRe, turnIm);
    if (from == now.best && (leastArrival >> STATE_BITS) + beam >= jump) {
      offer(from, 0, STATES - 1, NO_MOVES, 0, base + jump, turnRe, turnIm);
    }
  }

  private void offer(
      int from, int first, int last, int[] moves, int lowest, int base, long turnRe, long turnIm) {
    int least = leastArrival;
    // With "<=" Java would check the bounds at every move.
    for (int to = first; to < last + 1; to++) {
      int cost =
          base + moves[to - lowest] - (int) ((turnRe * COS[to] + turnIm * SIN[to]) >> Sine.BITS);
      int arrival = cost << STATE_BITS | from;
      arrivals[to] = Math.min(arrivals[to], arrival);
      least = Math.min(least, arrival);
    }
    leastArrival = least;
    lowestReached = Math.min(lowestReached, first);
    highestReached = Math.max(highestReached, last);
  }

  private void inherit(int from, int state, Complex sample, int follow) {
    long re = ((long) now.re[from] * COS[state] - (long) now.im[from] * SIN[state]) >> Sine.BITS;
    long im = ((long) now.re[from] * SIN[state] + (long) now.im[from] * COS[state]) >> Sine.BITS;
    int to = next.count++;
    next.re[to] = (int) (re + (((sample.re - re) * follow) >> FOLLOW_BITS));
    next.im[to] = (int) (im + (((sample.im - im) * follow) >> FOLLOW_BITS));
    next.past[to] = now.past[from] << Byte.SIZE | state;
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

    int count = 1;
    int best;
  }
}
