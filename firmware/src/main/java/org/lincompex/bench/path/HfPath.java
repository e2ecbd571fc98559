package org.lincompex.bench.path;

import java.util.function.IntUnaryOperator;
import org.lincompex.bench.audio.AtCodecRate;
import org.lincompex.bench.audio.Samples;
import org.lincompex.dsp.Rates;

/**
 * An HF path from one terminal's radio output to another's input, in their own samples. One thread
 * calls {@link #process}, which allocates nothing; any thread may change the settings.
 */
public final class HfPath {
  private final Ionosphere ionosphere;
  private final IntUnaryOperator atRate;
  private final int delaySamples;
  private volatile PathSettings settings;
  private volatile boolean changed;

  /**
   * One seed gives the same fading and the same noise, whatever the signal.
   *
   * @param rateHz that of the loop or that of the codec
   * @param pepDbfs the transmitter's peak envelope power, to which the noise is referred
   */
  public HfPath(int rateHz, double pepDbfs, PathSettings settings, long seed) {
    this.settings = settings;
    ionosphere = new Ionosphere(pepDbfs, settings, seed);
    if (rateHz == Rates.LOOP_HZ) {
      atRate = this::propagate;
      delaySamples = Ionosphere.DELAY_SAMPLES;
    } else if (rateHz == Rates.CODEC_HZ) {
      atRate = new AtCodecRate(this::propagate);
      delaySamples =
          Ionosphere.DELAY_SAMPLES * Rates.CODEC_FRAMES_PER_SAMPLE + AtCodecRate.DELAY_FRAMES;
    } else {
      throw new IllegalArgumentException("a path runs at 8000 or 48000 Hz, not " + rateHz);
    }
  }

  public int process(int sample) {
    return atRate.applyAsInt(sample);
  }

  public void set(PathSettings other) {
    settings = other;
    changed = true;
  }

  public PathSettings settings() {
    return settings;
  }

  /** The delay of the first ray. */
  public int delaySamples() {
    return delaySamples;
  }

  private int propagate(int sample) {
    if (changed) {
      changed = false;
      ionosphere.set(settings);
    }
    return Samples.toFixed(ionosphere.process(Samples.fromFixed(sample)));
  }
}
