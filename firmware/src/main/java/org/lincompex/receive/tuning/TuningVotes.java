package org.lincompex.receive.tuning;

import java.util.Arrays;

/** The evidence for each whole hertz of mistuning. New evidence pushes old evidence out. */
final class TuningVotes {
  /** The weight of a measurement that is good to 1 Hz. */
  static final int VOTE = 1 << 12;

  static final int FURTHEST_HZ = 110;

  private static final int REMEMBERED_VOTES = 24;
  private static final int VAGUEST_MILLIHERTZ = 6000;

  /** Counting these votes at each calibration would double that block's work. */
  private static final int[] CERTAIN_SCORES = unanimous().scores;

  private final int[] scores = new int[2 * FURTHEST_HZ + 1];

  /** Votes for a mistuning that is known only give or take whole periods; all in millihertz. */
  void add(int mistuning, int period, int deviation) {
    if (deviation > VAGUEST_MILLIHERTZ) {
      return;
    }
    int weight = VOTE * 1000 / Math.max(1000, deviation);
    int reach = 1000 + 5 * deviation / 2;
    int distance = Math.floorMod(-1000 * FURTHEST_HZ - mistuning, period);
    for (int i = 0; i < scores.length; i++) {
      scores[i] -= (int) ((long) scores[i] * weight / (VOTE * REMEMBERED_VOTES));
      int miss = Math.min(distance, period - distance);
      scores[i] += miss < reach ? weight * (reach - miss) / reach : 0;
      distance += distance + 1000 < period ? 1000 : 1000 - period;
    }
  }

  void clear() {
    Arrays.fill(scores, 0);
  }

  /** Forgets everything, and becomes certain that there is no mistuning. */
  void settleOnZero() {
    System.arraycopy(CERTAIN_SCORES, 0, scores, 0, scores.length);
  }

  int score(int hz) {
    return Math.abs(hz) > FURTHEST_HZ ? 0 : scores[hz + FURTHEST_HZ];
  }

  private static TuningVotes unanimous() {
    TuningVotes votes = new TuningVotes();
    for (int i = 0; i < REMEMBERED_VOTES; i++) {
      votes.add(0, 4000 * FURTHEST_HZ, 1000);
    }
    return votes;
  }
}
