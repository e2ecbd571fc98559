package org.lincompex.receive.link;

import org.jetbrains.annotations.ApiStatus;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.PackedComplex;
import org.lincompex.dsp.Rates;
import org.lincompex.dsp.SlidingMean;
import org.lincompex.receive.tone.ToneFilter;

/**
 * Says what kind of sound the voice channel holds. The compressor brings speech and a line's noise
 * to nearly the same level, so it goes by the tilt of the spectrum: a vowel leans to the bottom of
 * the band, noise is level, and a vowel on the other sideband leans to the top. Powers are linear.
 */
@ApiStatus.Internal
public final class VoiceMeter {
  /** The tilt of a tone 1 kHz above the middle of the band. */
  private static final int FULL_TILT = 256;

  private static final int VOWEL_TILT = -130;
  private static final int LEVEL_TILT = 90;

  /** The power of noise swings by a quarter from step to step, and that of speech by more. */
  private static final int STEADY_OVER_SWING = 8;

  private static final int SAMPLES_PER_STEP = Rates.VOICE_HZ / ToneFilter.RATE_HZ;

  private final SlidingMean meanPower = new SlidingMean(16);
  private final SlidingMean recentEnergy = new SlidingMean(8);
  private final SlidingMean recentLean = new SlidingMean(8);
  private final Complex last = new Complex();
  private long stepEnergy;
  private long stepLean;
  private long power;
  private long mean;
  private long swing;
  private int tilt;
  private boolean vowel;

  /** Takes each 4 kHz sample of the voice, with privacy undone. */
  public void hear(Complex sample) {
    stepEnergy += sample.power();
    stepLean += (long) sample.im * last.re - (long) sample.re * last.im;
    last.set(sample.re, sample.im);
  }

  /** The block form, on {@link PackedComplex} values. It returns their energy. */
  public long hear(long[] block, int from, int count) {
    long energy = 0;
    long lean = 0;
    long lastRe = last.re;
    long lastIm = last.im;
    for (int i = 0; i < count; i++) {
      long re = PackedComplex.re(block[from + i]);
      long im = PackedComplex.im(block[from + i]);
      energy += re * re + im * im;
      lean += im * lastRe - re * lastIm;
      lastRe = re;
      lastIm = im;
    }
    last.set((int) lastRe, (int) lastIm);
    stepEnergy += energy;
    stepLean += lean;
    return energy;
  }

  /** Ends a step of the control channel, with the last 4 ms' mean power and the noise in it. */
  public void step(long airPower, long noisePower) {
    power = airPower;
    mean = meanPower.process(power);
    swing = FixedPoint.approach(swing, Math.abs(power - mean), 3);
    long energy = recentEnergy.process(stepEnergy);
    long ofVoice = Math.max(energy / 2, energy - noisePower * SAMPLES_PER_STEP);
    long lean = recentLean.process(stepLean);
    tilt = (int) (lean / (energy / FULL_TILT + 1));
    vowel = lean < ofVoice / FULL_TILT * VOWEL_TILT;
    stepEnergy = 0;
    stepLean = 0;
  }

  /** Over the last 4 ms. */
  public long power() {
    return power;
  }

  /** Whether this could be noise, from the far line or the path, and nothing else. */
  public boolean mayBePause() {
    return Math.abs(tilt) < LEVEL_TILT && !isSteady();
  }

  /** Over the last 32 ms. */
  long meanPower() {
    return mean;
  }

  /** Over the last 16 ms. */
  int tilt() {
    return tilt;
  }

  /** Whether what stands over the noise leans to the bottom of the band. */
  public boolean isVowel() {
    return vowel;
  }

  /** Whether the power is as constant as that of a test tone. */
  boolean isSteady() {
    return mean > STEADY_OVER_SWING * swing;
  }
}
