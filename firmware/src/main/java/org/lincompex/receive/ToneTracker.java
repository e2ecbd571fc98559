package org.lincompex.receive;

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

  /** Costs are negative natural logarithms of likelihood, in these units. */
  private static final int NAT = 256;

  private static final int DEAD = 1 << 28;
  private static final int LONGEST_FALL = 3;
  private static final int LONGEST_RISE = 14;
  private static final int BEAM = 30 * NAT;
  private static final int JUMP = 22 * NAT;
  private static final int BEST_SNR = Decibels.of(24);
  private static final int[] COS = new int[STATES];
  private static final int[] SIN = new int[STATES];
  private static final int[] MOVE = new int[LONGEST_FALL + LONGEST_RISE + 1];

  static {
    for (int state = 0; state < STATES; state++) {
      int millihertz = ControlLaw.offsetMillihertz((LOWEST_DBM0 + state) * Decibels.ONE);
      COS[state] = Sine.cos(Sine.step(millihertz, ControlFilter.RATE_HZ));
      SIN[state] = Sine.sin(Sine.step(millihertz, ControlFilter.RATE_HZ));
    }
    for (int db = -LONGEST_FALL; db <= LONGEST_RISE; db++) {
      MOVE[db + LONGEST_FALL] = db == 0 ? 0 : (int) (NAT * (1.2 + 0.55 * Math.abs(db)));
    }
  }

  private final int[] from = new int[STATES];
  private Survivors now = new Survivors();
  private Survivors next = new Survivors();
  private int best;

  /** Takes a sample with the powers of the noise and the tone, and returns a level in dBm0. */
  int process(Complex sample, int noise, int tone) {
    int floor = Math.max(noise, tone - BEST_SNR);
    int follow = FixedPoint.clamp(50 + (tone - floor) / Decibels.ONE * 5, 40, 170);
    extend(sample, Decibels.power(Decibels.of(144.49) - floor / 2), follow);
    int least = next.cost[0];
    best = 0;
    for (int state = 1; state < STATES; state++) {
      if (next.cost[state] < least) {
        least = next.cost[state];
        best = state;
      }
    }
    long sum = 0;
    long total = 0;
    for (int state = 0; state < STATES; state++) {
      next.cost[state] -= least;
      if (next.cost[state] <= BEAM) {
        inherit(state, sample, follow);
        long weight = Decibels.gain(-next.cost[state] * 1112);
        total += weight;
        sum += weight * (next.past[state] >>> (Byte.SIZE * LAG_STEPS));
      }
    }
    Survivors spare = now;
    now = next;
    next = spare;
    return (int) (sum * Decibels.ONE / total) + LOWEST_DBM0 * Decibels.ONE;
  }

  private void extend(Complex sample, long scale, int follow) {
    long re = (sample.re * scale) >> 40;
    long im = (sample.im * scale) >> 40;
    Arrays.fill(next.cost, DEAD);
    for (int i = 0; i < STATES; i++) {
      if (now.cost[i] > BEAM) {
        continue;
      }
      long toneRe = (now.re[i] * scale) >> 40;
      long toneIm = (now.im[i] * scale) >> 40;
      long turnRe = re * toneRe + im * toneIm;
      long turnIm = im * toneRe - re * toneIm;
      long energy = re * re + im * im + toneRe * toneRe + toneIm * toneIm;
      int lowest = i == best ? 0 : Math.max(0, i - LONGEST_FALL);
      int highest = i == best ? STATES - 1 : Math.min(STATES - 1, i + LONGEST_RISE);
      for (int j = lowest; j <= highest; j++) {
        long miss = ((energy - ((turnRe * COS[j] + turnIm * SIN[j]) >> 29)) * (256 - follow)) >> 16;
        int move = j < i - LONGEST_FALL || j > i + LONGEST_RISE ? JUMP : MOVE[j - i + LONGEST_FALL];
        int cost = now.cost[i] + (int) Math.min(miss, 1 << 24) + move;
        if (cost < next.cost[j]) {
          next.cost[j] = cost;
          from[j] = i;
        }
      }
    }
  }

  private void inherit(int state, Complex sample, int follow) {
    int i = from[state];
    long re = ((long) now.re[i] * COS[state] - (long) now.im[i] * SIN[state]) >> Sine.BITS;
    long im = ((long) now.re[i] * SIN[state] + (long) now.im[i] * COS[state]) >> Sine.BITS;
    next.re[state] = (int) (re + (((sample.re - re) * follow) >> 8));
    next.im[state] = (int) (im + (((sample.im - im) * follow) >> 8));
    next.past[state] = now.past[i] << Byte.SIZE | state;
  }

  private static final class Survivors {
    final int[] cost = new int[STATES];
    final int[] re = new int[STATES];
    final int[] im = new int[STATES];
    final long[] past = new long[STATES];
  }
}
