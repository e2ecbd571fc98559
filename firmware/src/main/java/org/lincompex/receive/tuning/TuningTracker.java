package org.lincompex.receive.tuning;

import static org.lincompex.receive.tuning.TuningVotes.FURTHEST_HZ;
import static org.lincompex.receive.tuning.TuningVotes.VOTE;

import org.lincompex.air.LincompexSystem;
import org.lincompex.dsp.Complex;

/**
 * Follows mistuning with no calibration, by the harmonics of voiced speech. They say exactly where
 * the radio is, but need a few syllables.
 */
final class TuningTracker {
  private static final int DECISION_STEPS = 50;
  private static final int WINNING_SCORE = 5 * VOTE / 2;
  private static final int RIVAL_DISTANCE_HZ = 16;

  /**
   * Harmonics also fit a whole pitch away, so a frequency near the last format or rest is favoured.
   */
  private static final int NEAR_HZ = 16;

  private static final int NEAR_SCORE = 3 * VOTE;

  /** The smallest error worth a move. */
  private static final int FINE_MILLIHERTZ = 1000;

  private final TuningVotes votes = new TuningVotes();
  private final HarmonicFinder harmonics;

  /** The votes are counted from here. */
  private int originMillihertz;

  private int offsetMillihertz;
  private int untilDecision = DECISION_STEPS;
  private boolean originKnown;

  TuningTracker(LincompexSystem system) {
    harmonics = new HarmonicFinder(system, votes);
  }

  void hearVoice(Complex sample) {
    harmonics.process(sample, offsetMillihertz);
  }

  /** One step at the control channel's rate; returns the correction to apply. */
  int step(boolean signalPresent) {
    if (--untilDecision == 0) {
      untilDecision = DECISION_STEPS;
      if (signalPresent) {
        decide();
      }
    }
    return originMillihertz + offsetMillihertz;
  }

  /**
   * Starts again from a correction that was found in another way.
   *
   * @param exact whether a format gave it, and not a rest, which makers put in different places
   */
  void overrule(int mistuningMillihertz, boolean exact) {
    originMillihertz = mistuningMillihertz;
    originKnown = true;
    if (exact) {
      votes.settleOnZero();
    } else {
      votes.clear();
    }
    correct(0);
  }

  private void decide() {
    int bestHz = 0;
    for (int hz = -FURTHEST_HZ; hz <= FURTHEST_HZ; hz++) {
      bestHz = score(hz) > score(bestHz) ? hz : bestHz;
    }
    int rival = 0;
    for (int hz = -FURTHEST_HZ; hz <= FURTHEST_HZ; hz++) {
      rival = Math.abs(hz - bestHz) > RIVAL_DISTANCE_HZ ? Math.max(rival, score(hz)) : rival;
    }
    int best = score(bestHz);
    if (votes.score(bestHz) < WINNING_SCORE || 2 * best < 3 * rival) {
      return;
    }
    int curve = 2 * (2 * best - score(bestHz + 1) - score(bestHz - 1));
    int found = 1000 * bestHz + 1000 * (score(bestHz + 1) - score(bestHz - 1)) / Math.max(1, curve);
    if (Math.abs(found - offsetMillihertz) > FINE_MILLIHERTZ) {
      correct(found);
    }
  }

  private int score(int hz) {
    int nearness = originKnown ? Math.max(0, NEAR_HZ - Math.abs(hz)) : 0;
    return votes.score(hz) + NEAR_SCORE * nearness / NEAR_HZ;
  }

  private void correct(int millihertz) {
    offsetMillihertz = millihertz;
    harmonics.restart();
  }
}
