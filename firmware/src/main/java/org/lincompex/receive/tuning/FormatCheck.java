package org.lincompex.receive.tuning;

import static org.lincompex.receive.tuning.ChipFilter.CHIP_STEPS;
import static org.lincompex.receive.tuning.ChipPattern.CHIPS;

import org.lincompex.air.CalibrationFormat;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.Sine;

/**
 * Decides whether chips that look like the pattern are a calibration format, and measures its
 * frequency. On a path that fades slowly they must add up in phase at one frequency, which works
 * deep in noise. In flutter the phase lasts only from chip to chip, so the gaps must be much
 * clearer instead.
 */
final class FormatCheck {
  private static final int CHIP_RATE_HZ = 1000 / CalibrationFormat.CHIP_MS;
  private static final int CHIP_SAMPLES = CHIP_STEPS * SearchBand.SAMPLES_PER_STEP;

  /** The search goes a little past the next filter's half, in steps of half a peak's width. */
  private static final int SEARCH_STEP = Sine.step(1500, CHIP_RATE_HZ);

  private static final int SEARCH_STEPS = 30;
  private static final int REFINEMENTS = 6;

  /** The share of all the power that is in phase. Noise reaches it once in a million million. */
  private static final int COHERENT_PERCENT = 56;

  /**
   * A deep fade lowers the share that is in phase. This much is enough if the gaps are nearly
   * empty.
   */
  private static final int COHERENT_IN_FADE_PERCENT = 45;

  /** With this much in phase, the tone is one line and its frequency is that line's. */
  private static final int UNSPREAD_PERCENT = 75;

  /**
   * A weak carrier is in phase too. So unless the gaps are clear, the pattern must explain this
   * share of the envelope's variance.
   */
  private static final int MATCH_PERCENT = 58;

  /** In flutter: the same for the chips' levels, and the coherence from one chip to the next. */
  private static final int LEVELS_PERCENT = 58;

  private static final int NEIGHBOURS_PERCENT = 70;

  /** Levels further down than this are all alike: they are the edges of the chips beside them. */
  private static final int LEVEL_RANGE = Decibels.of(20);

  /** The most power that a gap may hold, as a share of a chip's. */
  private static final int GAP_PERCENT = 35;

  private static final int CLEAR_GAP_PERCENT = 22;
  private static final int EMPTY_GAP_PERCENT = 12;
  private static final int GAP_IN_FLUTTER_PERCENT = 15;

  /** Another system's format leaks into the search band, some 40 dB down. */
  private static final int LEAK = 500;

  /** Morse can match the long runs of the pattern by chance, but is too slow for most edges. */
  private static final int EDGES_PERCENT = 65;

  private final ChipPattern pattern;
  private final SearchBand band;
  private final int[] re = new int[CHIPS];
  private final int[] im = new int[CHIPS];

  /** The same chips, with zeros where the pattern has a gap. */
  private final int[] onRe = new int[CHIPS];

  private final int[] onIm = new int[CHIPS];
  private final long[] powers = new long[CHIPS];
  private final long[] values = new long[CHIPS];
  private final Complex chip = new Complex();
  private final Complex sum = new Complex();
  private long onPower;
  private long gapPower;
  private long coherentPercent;
  private long pairPercent;

  /** The phase gained from one chip to the next. */
  private int turn;

  FormatCheck(ChipPattern pattern, SearchBand band) {
    this.pattern = pattern;
    this.band = band;
  }

  /** Judges the chips of which the last ended one step ago. */
  boolean passes(ChipFilter filter) {
    takeChips(filter);
    if (gapPower >= onPower / 100 * GAP_PERCENT
        || onPower < band.radioPower() / LEAK
        || !hasThePatternsEdges()
        || !isWhatKeysTheBand()) {
      return false;
    }
    boolean inPhase = addsUpInPhase();
    boolean fluttering = coherentPercent < UNSPREAD_PERCENT && isClearThroughFlutter();
    return (inPhase || fluttering) && Math.abs((long) turn) <= (long) SEARCH_STEPS * SEARCH_STEP;
  }

  /** How far above its filter the format lay that last passed. */
  int millihertz() {
    return Sine.millihertz(turn, CHIP_RATE_HZ);
  }

  private void takeChips(ChipFilter filter) {
    long onEnergy = 0;
    long energy = 0;
    for (int age = 0; age < CHIPS; age++) {
      filter.get(1 + age * CHIP_STEPS, chip);
      int on = pattern.isOn(age) ? 1 : 0;
      re[age] = chip.re;
      im[age] = chip.im;
      onRe[age] = on * chip.re;
      onIm[age] = on * chip.im;
      powers[age] = chip.power();
      onEnergy += on * powers[age];
      energy += powers[age];
    }
    onPower = onEnergy / pattern.onCount();
    gapPower = (energy - onEnergy) / pattern.gapCount();
  }

  /**
   * Whether the whole band is switched on and off about as deeply as this filter's output. If less,
   * the signal is a teleprinter, which sends one tone in the gaps of the other. If more, the
   * calibration is at another filter's frequency.
   */
  private boolean isWhatKeysTheBand() {
    for (int age = 0; age < CHIPS; age++) {
      values[age] = band.meanPower(SearchBand.SAMPLES_PER_STEP + age * CHIP_SAMPLES, CHIP_SAMPLES);
    }
    long across = pattern.contrast(values);
    return 5 * across > 2 * (onPower - gapPower) && 2 * across < 5 * (onPower - gapPower);
  }

  /** Each edge is judged by the two chips beside it, so a fade makes little difference. */
  private boolean hasThePatternsEdges() {
    int edges = 0;
    int found = 0;
    for (int age = 1; age < CHIPS; age++) {
      if (pattern.isOn(age) != pattern.isOn(age - 1)) {
        int on = pattern.isOn(age) ? age : age - 1;
        int gap = pattern.isOn(age) ? age - 1 : age;
        edges++;
        found += powers[on] > 2 * powers[gap] ? 1 : 0;
      }
    }
    return 100 * found >= EDGES_PERCENT * edges;
  }

  private boolean addsUpInPhase() {
    long best = -1;
    for (int i = -SEARCH_STEPS; i <= SEARCH_STEPS; i++) {
      best = tryTurn(i * SEARCH_STEP, best);
    }
    for (int i = 1; i <= REFINEMENTS; i++) {
      int around = turn;
      best = tryTurn(around + (SEARCH_STEP >> i), tryTurn(around - (SEARCH_STEP >> i), best));
    }
    addChips(turn);
    int phase = Sine.angle(sum.re, sum.im);
    for (int age = 0; age < CHIPS; age++) {
      turnChip(age, turn * age - phase);
      values[age] = chip.re;
    }
    long power = onPower * pattern.onCount() + gapPower * pattern.gapCount();
    coherentPercent = best / pattern.onCount() / (power / 100 + 1);
    long gap = gapPower / (onPower / 100 + 1);
    if (coherentPercent < COHERENT_PERCENT) {
      return coherentPercent >= COHERENT_IN_FADE_PERCENT && gap < EMPTY_GAP_PERCENT;
    }
    return gap < CLEAR_GAP_PERCENT || pattern.explains(values, MATCH_PERCENT);
  }

  private long tryTurn(int candidate, long best) {
    addChips(candidate);
    long power = sum.power();
    turn = power > best ? candidate : turn;
    return Math.max(best, power);
  }

  /** Each chip is turned by its age. Horner's rule does that with one sine and one cosine. */
  private void addChips(int turnPerChip) {
    long cos = Sine.cos(turnPerChip);
    long sin = Sine.sin(turnPerChip);
    long sumRe = 0;
    long sumIm = 0;
    for (int age = CHIPS - 1; age >= 0; age--) {
      long turnedRe = (sumRe * cos - sumIm * sin) >> Sine.BITS;
      sumIm = ((sumRe * sin + sumIm * cos) >> Sine.BITS) + onIm[age];
      sumRe = turnedRe + onRe[age];
    }
    sum.set((int) sumRe, (int) sumIm);
  }

  private void turnChip(int age, int phase) {
    chip.set(re[age], im[age]);
    chip.rotate(Sine.cos(phase), Sine.sin(phase));
  }

  private boolean isClearThroughFlutter() {
    int lowest = Decibels.ofPower(onPower) - LEVEL_RANGE;
    for (int age = 0; age < CHIPS; age++) {
      values[age] = Math.max(0, Decibels.ofPower(powers[age]) - lowest);
    }
    if (gapPower > onPower / 100 * GAP_IN_FLUTTER_PERCENT
        || !pattern.explains(values, LEVELS_PERCENT)) {
      return false;
    }
    int near = turnOver(1);
    if (pairPercent < NEIGHBOURS_PERCENT) {
      return false;
    }
    // The strongest line of a spread tone is anywhere in the spread; these find its middle.
    turn = near + (turnOver(2) - 2 * near) / 6 + (turnOver(3) - 3 * near) / 9;
    return true;
  }

  /** The phase gained between chips this far apart; it leaves their coherence too. */
  private int turnOver(int lag) {
    long turnRe = 0;
    long turnIm = 0;
    long power = 0;
    for (int age = lag; age < CHIPS; age++) {
      if (pattern.isOn(age) && pattern.isOn(age - lag)) {
        turnRe += (long) re[age - lag] * re[age] + (long) im[age - lag] * im[age];
        turnIm += (long) im[age - lag] * re[age] - (long) re[age - lag] * im[age];
        power += (powers[age - lag] + powers[age]) / 2;
      }
    }
    int angle = Sine.angle(turnRe, turnIm);
    pairPercent = Sine.along(turnRe, turnIm, angle) / (power / 100 + 1);
    return power == 0 ? lag * turn : angle;
  }
}
