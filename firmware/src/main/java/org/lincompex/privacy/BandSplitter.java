package org.lincompex.privacy;

import static org.lincompex.privacy.BandPlan.BANDS;

import org.lincompex.air.LincompexSystem;
import org.lincompex.air.Scrambler;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.Rates;
import org.lincompex.dsp.Sine;

/**
 * The five-band privacy device, in either direction. No band relies on another's phase, so the two
 * ends need agree only on when the arrangement changes, and on that only to a few milliseconds.
 */
final class BandSplitter implements Scrambler {
  /** 19.5 ms at each end: the longer the filters, the less is lost where two bands meet. */
  private static final int DELAY_SAMPLES = 78;

  /** The bands fade out and in over this long at each step, which would otherwise click. */
  private static final int FADE_SAMPLES = 3 * Rates.VOICE_SAMPLES_PER_MS;

  /** Which way the bands are moved. */
  enum Direction {
    TO_AIR,
    FROM_AIR
  }

  private final Direction direction;
  private final BandPlan plan;
  private final BandAnalyser analyser;
  private final BandSynthesiser synthesiser;
  private final ArrangementSequence sequence;
  private final int stepSamples;

  /** How much later the bands being exchanged are on the scrambled side. */
  private final int scrambledLaterSamples;

  private final Complex[] taken = BandPlan.newBands();
  private final Complex[] given = BandPlan.newBands();
  private Arrangement arrangement;
  private int step;
  private int samplesIntoStep;
  private int place;
  private int samplesIntoHop;

  BandSplitter(LincompexSystem system, PrivacyKey key, int stepMs, Direction direction) {
    this.direction = direction;
    plan = new BandPlan(system);
    synthesiser = new BandSynthesiser(plan);
    int analyserDelay = DELAY_SAMPLES - synthesiser.delaySamples();
    analyser = new BandAnalyser(plan, analyserDelay);
    sequence = new ArrangementSequence(key);
    stepSamples = stepMs * Rates.VOICE_SAMPLES_PER_MS;
    scrambledLaterSamples =
        direction == Direction.TO_AIR ? synthesiser.delaySamples() : -analyserDelay;
    arrangement = sequence.at(0);
    restart(0);
  }

  @Override
  public int delaySamples() {
    return DELAY_SAMPLES;
  }

  @Override
  public void process(Complex sample) {
    analyser.push(sample);
    if (samplesIntoHop == 0) {
      analyser.output(place, taken);
      exchange();
      synthesiser.push(place, given);
    }
    synthesiser.output(sample);
    samplesIntoHop = (samplesIntoHop + 1) % BandPlan.HOP;
    place = place + 1 == plan.period() ? 0 : place + 1;
    if (++samplesIntoStep == stepSamples) {
      samplesIntoStep = 0;
      step = (step + 1) % ArrangementSequence.STEPS;
      arrangement = sequence.at(step);
    }
  }

  @Override
  public void restart(int ageSamples) {
    int age = ageSamples + scrambledLaterSamples;
    step = Math.floorDiv(age, stepSamples);
    samplesIntoStep = Math.floorMod(age, stepSamples);
    arrangement = sequence.at(step);
  }

  private void exchange() {
    int fromChange = Math.min(samplesIntoStep, stepSamples - samplesIntoStep);
    long gain = Sine.sin(Sine.QUARTER_TURN / FADE_SAMPLES * Math.min(fromChange, FADE_SAMPLES));
    for (int band = 0; band < BANDS; band++) {
      int slot = arrangement.slotOf(band);
      Complex from = taken[direction == Direction.TO_AIR ? band : slot];
      Complex to = given[direction == Direction.TO_AIR ? slot : band];
      int re = (int) FixedPoint.roundShift(from.re * gain, Sine.BITS);
      int im = (int) FixedPoint.roundShift(from.im * gain, Sine.BITS);
      to.set(re, arrangement.inverts(band) ? -im : im);
    }
  }
}
