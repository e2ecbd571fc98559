package org.lincompex.receive.voice;

import static org.lincompex.dsp.Rates.LOOP_SAMPLES_PER_MS;
import static org.lincompex.receive.tone.ToneFilter.STEP_SAMPLES;

import org.jetbrains.annotations.ApiStatus;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.History;

/**
 * Gives the voice back its level (5.3.1.1). The level glides from one step of the control channel
 * to the next. The gain is worked out a millisecond ahead, and goes there in a straight line.
 */
@ApiStatus.Internal
public final class Expander {
  /** The control filter and the tracker pass a rise of more than this, in one step, late. */
  private static final int STEEP_RISE = Decibels.of(2);

  private final History levels;
  private int untilGlideEnds = STEP_SAMPLES - 1;
  private long gain;
  private long slope;

  public Expander(int longestWaitSamples) {
    levels = new History(longestWaitSamples / STEP_SAMPLES + 3);
  }

  /** Takes the level that the glide will reach in one step. */
  public void glideTo(int levelDbm0) {
    levels.push(levelDbm0);
    untilGlideEnds = STEP_SAMPLES;
  }

  /** Whether a millisecond begins with the next sample, so that it is time to {@link #aimAt}. */
  public boolean isDue() {
    return (untilGlideEnds & (LOOP_SAMPLES_PER_MS - 1)) == 0;
  }

  /** The level for the last sample of that millisecond, if levels wait this long for the voice. */
  public int comingLevelDbm0(int waitSamples) {
    int age = untilGlideEnds - (LOOP_SAMPLES_PER_MS - 1) + waitSamples;
    int later = levels.get(age / STEP_SAMPLES);
    int earlier = levels.get(age / STEP_SAMPLES + 1);
    int lead = Math.max(0, later - earlier - STEEP_RISE) / 2;
    return later + (earlier - later) * (age % STEP_SAMPLES) / STEP_SAMPLES + lead;
  }

  public void aimAt(int gainDb) {
    slope = (Decibels.gain(gainDb) - gain) / LOOP_SAMPLES_PER_MS;
  }

  /** The gain for the next sample, as from {@link Decibels#gain}. */
  public long nextGain() {
    untilGlideEnds--;
    gain += slope;
    return gain;
  }

  /** Gives each of these samples the next gain. */
  public void expand(int[] samples, int from, int count) {
    long now = gain;
    for (int i = 0; i < count; i++) {
      now += slope;
      samples[from + i] = Decibels.amplify(samples[from + i], now);
    }
    gain = now;
    untilGlideEnds -= count;
  }
}
