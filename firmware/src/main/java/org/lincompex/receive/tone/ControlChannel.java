package org.lincompex.receive.tone;

import org.jetbrains.annotations.ApiStatus;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.ControlLaw;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.History;

/**
 * From the radio's signal to the control tone, the level that it carries and the noise under it.
 */
@ApiStatus.Internal
public final class ControlChannel {
  /** From the tone to the level: the filter, half a step, the tracker's lag and the glide. */
  public static final int DELAY_SAMPLES =
      ToneFilter.DELAY_SAMPLES + (2 * ToneTracker.LAG_STEPS + 3) * ToneFilter.STEP_SAMPLES / 2;

  /** Other makers' equipment may idle 10 Hz higher, and go 2 Hz further in overload. */
  public static final int LOWEST_DBM0 = (ControlLaw.FLOOR_DBM0 - 5) * Decibels.ONE;

  private static final int HIGHEST_DBM0 = (ControlLaw.CEILING_DBM0 + 1) * Decibels.ONE;

  private final ToneFilter filter;
  private final CarrierCanceller canceller = new CarrierCanceller();
  private final NoiseEstimator noise = new NoiseEstimator();
  private final ToneTracker tracker = new ToneTracker();
  private final SignalToNoiseMeter meter;
  private final Complex tone = new Complex();
  private final int voiceBandHz;
  private int levelDbm0 = LOWEST_DBM0;
  private int toneMagnitude;
  private long noisePower = Decibels.power(noise.noise());
  private long voiceNoisePower;

  public ControlChannel(ChannelSettings settings, History radio) {
    filter = new ToneFilter(settings.system(), radio);
    meter = new SignalToNoiseMeter(settings.levels());
    voiceBandHz = 2 * settings.system().voiceHalfWidthHz();
  }

  /** Adds a sample at 8 kHz to the history; true when a {@link #step} is due. */
  public boolean push(int sample) {
    return filter.push(sample);
  }

  /** Whether a step is a whole step's samples away. Those may go straight into the history. */
  public boolean isBetweenSteps() {
    return filter.isBetweenSteps();
  }

  /** While a calibration format keys the tone, its envelope says nothing of the noise. */
  public void step(boolean keyed) {
    filter.output(tone);
    toneMagnitude = canceller.process(tone);
    noise.process(tone, toneMagnitude, keyed);
    noisePower = Decibels.power(noise.noise());
    voiceNoisePower = noisePower * voiceBandHz / ToneFilter.RATE_HZ;
    levelDbm0 = FixedPoint.clamp(tracker.process(tone, noise), LOWEST_DBM0, HIGHEST_DBM0);
    if (!keyed) {
      meter.process(noise, levelDbm0);
    }
  }

  public void retune(int mistuningMillihertz) {
    filter.retune(mistuningMillihertz);
  }

  /** The last step's sample, with any carrier taken out. */
  public Complex tone() {
    return tone;
  }

  public int toneMagnitude() {
    return toneMagnitude;
  }

  /** The level that the tone most likely carries. */
  public int levelDbm0() {
    return levelDbm0;
  }

  public boolean hasCarrier() {
    return canceller.isCancelling();
  }

  public boolean isFluttering() {
    return noise.isFluttering();
  }

  /** Whether a burst of noise is burying the tone. */
  public boolean isInCrash() {
    return noise.isInCrash();
  }

  /** The steady noise in 500 Hz, in {@link Decibels#ofPower} units. */
  public int noise() {
    return noise.noise();
  }

  /** The same as a linear power. */
  public long noisePower() {
    return noisePower;
  }

  /** The part of it that passes the control filter. */
  public int noiseInChannel() {
    return noise.noise() + NoiseEstimator.IN_CHANNEL;
  }

  /** The linear power of the noise in the voice channel. */
  public long voiceNoisePower() {
    return voiceNoisePower;
  }

  /** Peak envelope power over the noise in 3 kHz. */
  public int signalToNoiseDb() {
    return meter.ratioDb(noise);
  }
}
