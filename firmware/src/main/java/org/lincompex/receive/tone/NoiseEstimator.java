package org.lincompex.receive.tone;

import org.lincompex.dsp.Complex;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.History;

/**
 * Finds the noise under the control tone. The tone's envelope is constant and fading is slow, so
 * whatever shakes the envelope quickly is noise. No band beside the tone is consulted, since a
 * carrier may sit there or the radio may have cut it off.
 *
 * <p>Powers are in {@link Decibels#ofPower} units; noise is given for a band of 500 Hz.
 */
final class NoiseEstimator {
  /** From the mean square of the envelope's second difference to the noise in 500 Hz. */
  private static final int ROUGHNESS_TO_NOISE = Decibels.of(-1.3);

  /**
   * Noise with no tone shakes the envelope half as much as it would shake a tone's, so it reads
   * low. The first value is the largest correction for that. The second is the ratio of tone to
   * noise above which none is needed.
   */
  private static final int MOST_HIDDEN = Decibels.of(3.3);

  private static final int HIDDEN_BELOW_SNR = Decibels.of(4);

  /**
   * One bend in the envelope this far above the noise marks a crash, sooner than an average could.
   */
  private static final int JOLT = Decibels.of(14);

  /** A burst this far over the steady noise is a crash for as long as it buries the tone. */
  private static final int CRASH_OVER_NOISE = Decibels.of(8);

  private static final int CRASH_STEPS = 4;

  /**
   * A burst can mislead the tracker without burying the tone, once their ratio falls below this.
   */
  private static final int BURST_SNR = Decibels.of(12);

  /** From the noise in 500 Hz to what passes the control filter. */
  static final int IN_CHANNEL =
      Decibels.of(10 * StrictMath.log10((double) ToneFilter.NOISE_HZ / ToneFilter.RATE_HZ));

  private static final int SLOW_STEPS = 128;

  /** Limits on the error that one step learns from: a crash must not lift the steady noise. */
  private static final int STEEPEST_RISE = Decibels.of(5);

  private static final int STEEPEST_FALL = Decibels.of(24);

  /** The last 16 ms must be this much noisier than usual to count as a burst. */
  private static final int BURST_MARGIN = Decibels.of(4);

  /** Power past this many times the tone's is a static crash, which is distrusted as it decays. */
  private static final int CRASH_OVER_TONE = 3;

  private static final int CRASH_DECAY = Decibels.of(1.5);

  /**
   * The envelope's swing is averaged over half a second. The second value is noise's share of it.
   */
  private static final int SWING_BITS = 8;

  private static final int SWING_NOISE = Decibels.of(-5);

  /**
   * The tone is lost below the first ratio of tone to noise, or below the second if it has faded.
   */
  private static final int LOST_SNR = Decibels.of(2);

  private static final int FADED_SNR = Decibels.of(9);
  private static final int FADED_BELOW_MEAN = 8;

  /** It counts as lost until those samples have come through the tracker. */
  private static final int LOST_STEPS = 6;

  private static final int RETURN_STEPS = 32;

  /** The swing is a tenth of the tone's power in flutter, and a thousandth on the poor path. */
  private static final int FLUTTER_BELOW_MEAN = 30;

  private final History envelope = new History(12);
  private long roughness;
  private long swing;
  private long swingNoise = Decibels.power(SWING_NOISE);
  private long usualTonePower;
  private int crash;
  private long tonePower;
  private long meanTonePower;
  private int steps;
  private int lostSteps;
  private int returningSteps;
  private int burstSteps;
  private int crashSteps;
  private int recentNoise;
  private int stepNoise;
  private int noise;
  private int tone;

  /** Takes a sample and its magnitude. While {@code keyed}, the envelope says nothing. */
  void process(Complex sample, int magnitude, boolean keyed) {
    envelope.push(magnitude);
    long bend = envelope.get(0) - 2L * envelope.get(2) + envelope.get(4);
    roughness = FixedPoint.approach(roughness, bend * bend, 3);
    tonePower = FixedPoint.approach(tonePower, sample.power(), 2);
    tone = Decibels.ofPower(tonePower);
    int usualSnr = Decibels.ofPower(usualTonePower) - noise;
    int hidden = FixedPoint.clamp((HIDDEN_BELOW_SNR - usualSnr) * 4 / 9, 0, MOST_HIDDEN);
    recentNoise = Decibels.ofPower(roughness) + ROUGHNESS_TO_NOISE + hidden;
    int jolt = Decibels.ofPower(bend * bend);
    stepNoise = jolt + ROUGHNESS_TO_NOISE + hidden;
    crash = !keyed && jolt > noise + JOLT ? Math.max(crash, jolt) : crash;
    long excess = sample.power() - CRASH_OVER_TONE * Math.max(usualTonePower, meanTonePower);
    crash = Math.max(crash - CRASH_DECAY, Decibels.ofPower(excess));
    usualTonePower =
        FixedPoint.approach(usualTonePower, Math.min(sample.power(), 8 * usualTonePower + 64), 4);
    watchTone(keyed);
    if (!keyed) {
      learn(sample);
    }
  }

  private void watchTone(boolean keyed) {
    int snr = tone - noiseNow();
    boolean faded = tonePower < meanTonePower / FADED_BELOW_MEAN && snr < FADED_SNR;
    boolean burst = !keyed && noiseNow() > noise + CRASH_OVER_NOISE;
    burstSteps = burst && snr < BURST_SNR ? 2 * LOST_STEPS : Math.max(0, burstSteps - 1);
    crashSteps = burst && snr < 0 ? CRASH_STEPS : Math.max(0, crashSteps - 1);
    lostSteps = !keyed && (snr < LOST_SNR || faded) ? LOST_STEPS : Math.max(0, lostSteps - 1);
    returningSteps = lostSteps > 0 && !burst ? RETURN_STEPS : Math.max(0, returningSteps - 1);
  }

  private void learn(Complex sample) {
    meanTonePower =
        FixedPoint.approach(meanTonePower, Math.min(sample.power(), 4 * usualTonePower), 9);
    long change16Ms = 0;
    for (int age = 0; age < 4; age++) {
      change16Ms += envelope.get(age) - envelope.get(age + 8);
    }
    swing =
        FixedPoint.approach(
            swing, crash > noise ? swing : change16Ms * change16Ms / 16, SWING_BITS);
    steps = Math.min(SLOW_STEPS, steps + 1);
    int change = recentNoise - noise;
    noise +=
        (steps < SLOW_STEPS / 4
                ? 4 * change
                : FixedPoint.clamp(change, -STEEPEST_FALL, STEEPEST_RISE))
            / Math.max(4, steps);
    swingNoise = Decibels.power(noise + SWING_NOISE);
  }

  /** The steady noise, which crashes and the keying of a format do not move. */
  int noise() {
    return noise;
  }

  /** The steady noise, or that of a burst that is under way. */
  int noiseNow() {
    return Math.max(Math.max(noise, crash), recentNoise - BURST_MARGIN);
  }

  /** Whether the tone has lately been in the noise, or near it and deep in a fade. */
  boolean isToneLost() {
    return lostSteps > 0;
  }

  /** Whether it has only just come out of a fade that took it. */
  boolean wasToneLost() {
    return returningSteps > 0 && lostSteps == 0;
  }

  /** Whether a burst of noise has lately come near the tone. */
  boolean isInBurst() {
    return burstSteps > 0;
  }

  /** Whether it has buried it. */
  boolean isInCrash() {
    return crashSteps > 0;
  }

  /**
   * The noise as estimated from this step alone. It is useful only when many are averaged as
   * powers.
   */
  int stepNoise() {
    return stepNoise;
  }

  boolean isFluttering() {
    return FLUTTER_BELOW_MEAN * swing > meanTonePower + FLUTTER_BELOW_MEAN * swingNoise;
  }

  /** The mean square of the change that fading makes to the envelope in 16 ms. */
  int fading() {
    return Decibels.ofPower(swing - swingNoise);
  }

  /** The power in the control channel over the last 8 ms. */
  int tone() {
    return tone;
  }

  /** The linear power in the control channel over the last second. */
  long meanPower() {
    return meanTonePower;
  }
}
