package org.lincompex.receive;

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

  private static final int SLOW_STEPS = 128;
  private static final int STEEPEST_RISE = Decibels.of(5);
  private static final int STEEPEST_FALL = Decibels.of(24);
  private static final int BURST_MARGIN = Decibels.of(4);

  private final History envelope = new History(5);
  private long roughness;
  private long tonePower;
  private long meanTonePower;
  private int steps;
  private int recentNoise;
  private int noise;
  private int tone;

  /** Takes a sample of the control channel. While {@code keyed}, the envelope says nothing. */
  void process(Complex sample, boolean keyed) {
    envelope.push(sample.magnitude());
    long bend = envelope.get(0) - 2L * envelope.get(2) + envelope.get(4);
    roughness = FixedPoint.approach(roughness, bend * bend, 3);
    tonePower = FixedPoint.approach(tonePower, sample.power(), 2);
    recentNoise = Decibels.ofPower(roughness) + ROUGHNESS_TO_NOISE;
    tone = Decibels.ofPower(tonePower);
    if (!keyed) {
      meanTonePower = FixedPoint.approach(meanTonePower, sample.power(), 9);
      steps = Math.min(SLOW_STEPS, steps + 1);
      int change = recentNoise - noise;
      noise +=
          (steps < SLOW_STEPS / 4
                  ? 4 * change
                  : FixedPoint.clamp(change, -STEEPEST_FALL, STEEPEST_RISE))
              / Math.max(4, steps);
    }
  }

  /** The steady noise, which crashes and the keying of a format do not move. */
  int noise() {
    return noise;
  }

  /** The steady noise, or that of a burst that is under way. */
  int noiseNow() {
    return Math.max(noise, recentNoise - BURST_MARGIN);
  }

  /** The noise of the last 16 ms alone. */
  int recentNoise() {
    return recentNoise;
  }

  /** The power in the control channel over the last 8 ms. */
  int tone() {
    return tone;
  }

  /** The tone's power over the last second, less the noise that came with it. */
  int meanTone() {
    long noiseInChannel = Decibels.power(noise) * ControlFilter.NOISE_HZ / ControlFilter.RATE_HZ;
    return Decibels.ofPower(meanTonePower - noiseInChannel);
  }
}
