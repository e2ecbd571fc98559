package org.lincompex.receive.tuning;

import java.util.Arrays;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.Sine;
import org.lincompex.receive.tone.ToneFilter;

/**
 * Finds where the control tone rests in a pause. A stray carrier is as steady, so a rest counts
 * only once the tone has left it, downwards, at the same time as a voice began.
 */
final class RestingTone {
  /** What one step has shown. */
  enum Finding {
    NOTHING,
    /** A tone has been steady for a while, with no speech beside it. */
    RESTING,
    /** The steady tone has moved down just as a voice began, which only a control tone does. */
    SPOKE
  }

  private static final int FRAME_STEPS = 16;
  private static final int SHORTEST_FRAMES = 4;

  /** Longer rests are judged by their last second, so that they can follow a drift. */
  private static final int LONGEST_FRAMES = 32;

  /** The first word may begin with a hiss, which is not told from a pause. */
  private static final int PATIENCE_FRAMES = 10;

  private static final int SPEAKING_FRAMES = 2;

  /** Flutter moves the frequency of one frame by about half of this. */
  private static final int AGREEMENT_MILLIHERTZ = 12_000;

  /** From idle to overload, and a little more. */
  private static final int LONGEST_FALL_MILLIHERTZ = 145_000;

  /** A tone that is still there has kept this share of its power. */
  private static final int FADED = 8;

  private static final int IN_NULL = 4;
  private static final int LONGEST_NULL_FRAMES = 2;

  /** A sender's floor holds the frequency exactly; noise on its line moves it by a hertz or two. */
  private static final int EXACT_MILLIHERTZ = 400;

  private static final int EXACT_FRAMES = 12;

  private final Complex[] past = new Complex[PhaseTurns.FAR_STEPS];
  private final PhaseTurns frame = new PhaseTurns();
  private final PhaseTurns run = new PhaseTurns();

  /** What is left in this frame at the frequency of the rest: a carrier would still be there. */
  private final Complex line = new Complex();

  private final Complex turned = new Complex();
  private int steps;
  private int wordSteps;
  private long voiceEnergy;
  private long runVoiceEnergy;
  private int runFrames;
  private int runAgeFrames;
  private int restAgeFrames;
  private int nullFrames;
  private int restTurn;
  private int restPhase;
  private int exactFrames;
  private int patienceFrames;
  private int speakingFrames;
  private int restMillihertz;
  private long restEnergy;
  private boolean exact;

  RestingTone() {
    Arrays.setAll(past, i -> new Complex());
  }

  /**
   * Takes a sample of the band that the tone may be in.
   *
   * @param voicePower the power of the voice less its noise
   * @param pause whether the voice channel holds no more than a line's noise would give
   */
  Finding process(Complex sample, long voicePower, boolean pause) {
    Complex oldest = past[steps % past.length];
    frame.add(sample, past[(steps + past.length - 1) % past.length], oldest);
    oldest.set(sample.re, sample.im);
    if (isPending()) {
      restPhase += restTurn;
      turned.set(sample.re, sample.im);
      turned.rotate(Sine.cos(restPhase), Sine.sin(restPhase));
      line.set(line.re + turned.re, line.im + turned.im);
    }
    voiceEnergy += voicePower;
    wordSteps += pause ? 0 : 1;
    if (++steps < FRAME_STEPS) {
      return Finding.NOTHING;
    }
    Finding finding = judgeFrame(2 * wordSteps > FRAME_STEPS);
    frame.clear();
    line.set(0, 0);
    steps = 0;
    wordSteps = 0;
    voiceEnergy = 0;
    return finding;
  }

  /** Whether a rest has been found, and has neither been confirmed nor run out. */
  boolean isPending() {
    return patienceFrames > 0;
  }

  /** The frequency of the last rest, from the centre of the band. */
  int millihertz() {
    return restMillihertz;
  }

  /** Whether that rest was long, and too steady to be the level of anything on the far line. */
  boolean isExact() {
    return exact;
  }

  /** How long ago that rest began. Only its last second counts. */
  int ageSteps() {
    return restAgeFrames * FRAME_STEPS;
  }

  void forget() {
    endRun();
    patienceFrames = 0;
  }

  private Finding judgeFrame(boolean speaking) {
    int millihertz = frame.millihertz();
    int moved = Math.abs(millihertz - run.millihertz());
    // In a null of flutter the frequency swings, and says nothing.
    boolean inNull = IN_NULL * frame.energy() * runFrames < run.energy();
    nullFrames = inNull ? nullFrames + 1 : 0;
    if (speaking || nullFrames > LONGEST_NULL_FRAMES || (moved > AGREEMENT_MILLIHERTZ && !inNull)) {
      endRun();
    }
    if (!speaking) {
      exactFrames =
          moved < EXACT_MILLIHERTZ
              ? Math.min(LONGEST_FRAMES, exactFrames + 1)
              : Math.max(0, exactFrames - 2);
      extendRun();
    }
    boolean resting =
        runFrames >= SHORTEST_FRAMES && run.isOneTone() && runVoiceEnergy < run.energy();
    if (resting) {
      exact = exactFrames >= EXACT_FRAMES || (exact && runFrames > EXACT_FRAMES);
      restMillihertz = run.millihertz();
      restTurn = Sine.step(-restMillihertz, ToneFilter.RATE_HZ);
      restEnergy = run.energy() / runFrames;
      restAgeFrames = runAgeFrames;
      patienceFrames = PATIENCE_FRAMES;
      speakingFrames = 0;
      return Finding.RESTING;
    }
    restAgeFrames += isPending() ? 1 : 0;
    patienceFrames = Math.max(0, patienceFrames - 1);
    int fall = restMillihertz - millihertz;
    if (isPending()
        && speaking
        && voiceEnergy > frame.energy() / FADED
        && frame.energy() > restEnergy / FADED
        && line.power() / FRAME_STEPS < restEnergy / IN_NULL
        && fall > AGREEMENT_MILLIHERTZ
        && fall < LONGEST_FALL_MILLIHERTZ
        && ++speakingFrames == SPEAKING_FRAMES) {
      patienceFrames = 0;
      return Finding.SPOKE;
    }
    return Finding.NOTHING;
  }

  private void extendRun() {
    if (runFrames == LONGEST_FRAMES) {
      run.halve();
      runVoiceEnergy /= 2;
      runFrames /= 2;
    }
    run.add(frame);
    runVoiceEnergy += voiceEnergy;
    runFrames++;
    runAgeFrames = Math.min(LONGEST_FRAMES, runAgeFrames + 1);
  }

  private void endRun() {
    run.clear();
    runVoiceEnergy = 0;
    runFrames = 0;
    runAgeFrames = 0;
    exactFrames = 0;
  }
}
