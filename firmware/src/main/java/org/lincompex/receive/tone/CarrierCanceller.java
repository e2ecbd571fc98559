package org.lincompex.receive.tone;

import org.lincompex.dsp.Complex;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.Sine;
import org.lincompex.dsp.Spectrum;

/**
 * Takes a carrier out of the control channel. A carrier beats with the tone, whose own envelope is
 * constant. So the strongest line is followed on trial, steered by the beat that is left, and is
 * subtracted in earnest for as long as that makes the envelope flatter.
 */
final class CarrierCanceller {
  private static final int FRAME_STEPS = 64;
  private static final int SPECTRUM_STEPS = 32;
  private static final int BINS = 64;
  private static final int LAST_BIN = 170 * BINS / ToneFilter.RATE_HZ;

  /** Where the tone rests in pauses, whoever made the sender, and the lowest that it goes. */
  private static final int IDLE_FROM_MILLIHERTZ = 58_000;

  private static final int IDLE_TO_MILLIHERTZ = 82_000;
  private static final int OVERLOAD_MILLIHERTZ = -68_000;

  /** The time constants, as powers of two in steps, with which the carrier is followed. */
  private static final int PHASOR_BITS = 2;

  private static final int FREQUENCY_BITS = 6;

  /** How much less the envelope must stray with the line taken out. */
  private static final int FLATTER_TO_START = Decibels.of(5);

  private static final int FLATTER_TO_GO_ON = Decibels.of(1);

  /**
   * The envelope's ripple, relative to its whole power, must be below the first of these after
   * cancelling. It must be above the second beforehand, or cancelling is not worth trying.
   */
  private static final int FLAT_ENOUGH = Decibels.of(-11);

  private static final int BEATING = Decibels.of(-27);

  /** No line is stronger than the mean envelope, but a slow beat hides that for a while. */
  private static final int STRONGEST_OVER_ENVELOPE = 4;

  private static final int PATIENCE_FRAMES = 3;

  /**
   * Flutter passes for a carrier in the odd frame, so it takes several sightings close together.
   */
  private static final int SIGHTING = 2;

  private static final int ENOUGH_EVIDENCE = 7;
  private static final int MOST_EVIDENCE = 16;

  private final Spectrum spectrum = new Spectrum(SPECTRUM_STEPS, BINS, ToneFilter.RATE_HZ);
  private final EnvelopeFlatness before = new EnvelopeFlatness();
  private final EnvelopeFlatness after = new EnvelopeFlatness();
  private final SteadyToneMeter remainder = new SteadyToneMeter();
  private final Complex carrier = new Complex();
  private final Complex beat = new Complex();
  private int carrierStep;
  private int steps;
  private int evidence;
  private int framesLeft;

  /** While the envelope is flat there is no line to follow. */
  private boolean following;

  /** Takes the carrier out of a sample, and returns the magnitude of what is left. */
  int process(Complex sample) {
    spectrum.push(sample);
    int magnitude = sample.magnitude();
    before.process(magnitude);
    if (following) {
      follow(sample);
      magnitude = isCancelling() ? sample.magnitude() : magnitude;
    }
    if (++steps == FRAME_STEPS) {
      steps = 0;
      judgeFrame();
    }
    return magnitude;
  }

  boolean isCancelling() {
    return framesLeft > 0;
  }

  private void follow(Complex sample) {
    carrier.rotate(Sine.cos(carrierStep), Sine.sin(carrierStep));
    beat.set(sample.re - carrier.re, sample.im - carrier.im);
    if (isCancelling()) {
      sample.set(beat.re, beat.im);
    }
    remainder.process(beat);
    long magnitude = beat.magnitude();
    long stray = after.process(magnitude);
    steer(beat.re * stray / (magnitude + 1), beat.im * stray / (magnitude + 1));
  }

  /** Corrects the estimate of the carrier, by the beat that remains in the envelope. */
  private void steer(long strayRe, long strayIm) {
    int re = FixedPoint.saturate(carrier.re + FixedPoint.roundShift(strayRe, PHASOR_BITS));
    int im = FixedPoint.saturate(carrier.im + FixedPoint.roundShift(strayIm, PHASOR_BITS));
    int turn =
        Sine.angle(
            (long) re * carrier.re + (long) im * carrier.im,
            (long) im * carrier.re - (long) re * carrier.im);
    carrierStep += turn >> (FREQUENCY_BITS - PHASOR_BITS);
    // If the real carrier has gone, the estimate must decay, or it would itself pass for a tone.
    long strongest = STRONGEST_OVER_ENVELOPE * before.mean();
    int decay = carrier.power() > strongest * strongest ? 2 : 1;
    carrier.set(re / decay, im / decay);
  }

  private void judgeFrame() {
    int strayBefore = before.finish();
    int strayAfter = after.finish();
    remainder.finish();
    int flatter = strayBefore - strayAfter;
    // Subtracting a carrier that is not there also leaves a flat envelope, but adds energy.
    boolean helps =
        flatter > FLATTER_TO_GO_ON && after.energy() < before.energy() + before.energy() / 8;
    boolean plain =
        helps && flatter > FLATTER_TO_START && strayAfter < FLAT_ENOUGH && strayBefore > BEATING;
    boolean carrierSeen = plain && (framesLeft > 0 || !mayBeTheTone());
    evidence = FixedPoint.clamp(evidence + (carrierSeen ? SIGHTING : -1), 0, MOST_EVIDENCE);
    if (carrierSeen && evidence >= ENOUGH_EVIDENCE) {
      framesLeft = PATIENCE_FRAMES;
    } else if (after.energy() > 2 * before.energy()) {
      framesLeft = 0;
    } else if (!helps) {
      framesLeft = Math.max(0, framesLeft - 1);
    }
    following = framesLeft > 0 || evidence > 0 || strayBefore > BEATING;
    if (framesLeft == 0 && !carrierSeen && strayBefore > BEATING) {
      tryStrongestLine();
    }
  }

  /**
   * Of a steady control tone and a carrier, taking out either leaves a flat envelope. The line on
   * trial is the carrier if it is the weaker, or lies where no tone can, or if what remains moves
   * or rests as the tone does.
   */
  private boolean mayBeTheTone() {
    int millihertz = Sine.millihertz(carrierStep, ToneFilter.RATE_HZ);
    if (2 * after.energy() > before.energy()
        || millihertz < OVERLOAD_MILLIHERTZ
        || millihertz > IDLE_TO_MILLIHERTZ) {
      return false;
    }
    return remainder.isSteady() && !isIdle(remainder.millihertz());
  }

  private void tryStrongestLine() {
    spectrum.analyse();
    int strongest = 0;
    boolean found = false;
    for (int bin = -LAST_BIN; bin <= LAST_BIN; bin++) {
      if (spectrum.isPeak(bin)
          && !isIdle(spectrum.peakMillihertz(bin))
          && (!found || spectrum.power(bin) > spectrum.power(strongest))) {
        strongest = bin;
        found = true;
      }
    }
    if (found) {
      carrierStep = Sine.step(spectrum.peakMillihertz(strongest), ToneFilter.RATE_HZ);
      spectrum.line(strongest, carrier);
    }
  }

  private static boolean isIdle(int millihertz) {
    return millihertz > IDLE_FROM_MILLIHERTZ && millihertz < IDLE_TO_MILLIHERTZ;
  }
}
