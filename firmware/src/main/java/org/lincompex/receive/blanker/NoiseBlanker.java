package org.lincompex.receive.blanker;

import static org.lincompex.dsp.Rates.LOOP_SAMPLES_PER_MS;

import org.jetbrains.annotations.ApiStatus;
import org.lincompex.air.Levels;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.History;

/**
 * Cuts impulses out of the radio's signal before the narrow filters smear them. An impulse is a
 * millisecond that is stronger than the signal has lately been at its strongest. Speech that rises
 * out of a fade is that too, so unless sparks are coming thick and fast, a sound is cut only if it
 * is stronger than what a transmitter sends over a nominal path, and either broadband or far
 * stronger.
 *
 * <p>It adds no delay. It changes a sample that is half a millisecond old, which the filters have
 * so far met only with their smallest taps.
 */
@ApiStatus.Internal
public final class NoiseBlanker {
  private static final int WINDOW = LOOP_SAMPLES_PER_MS;
  private static final int AGE = WINDOW / 2;

  /** In each millisecond. These settle where a tenth of the milliseconds are stronger. */
  private static final int RISE = Decibels.of(0.1);

  private static final int FALL = Decibels.of(0.01);

  /** The threshold over the signal's peaks, as a rule and among sparks. */
  private static final int MARGIN = Decibels.of(3);

  private static final int MARGIN_IN_SPARKS = Decibels.of(1);

  /** The lowest threshold, under the peak envelope power of a nominal path. */
  private static final double UNDER_PEP_DB = 2;

  /** A spark is this far over the peaks, and is over this soon. */
  private static final int SPARK = Decibels.of(4);

  private static final int LONGEST_SPARK_MS = 3;

  /** Each spark adds to a score that loses one a millisecond, so it takes over 20 a second. */
  private static final int SPARK_SCORE = 50;

  private static final int SPARKING_SCORE = 600;
  private static final int HIGHEST_SCORE = 2000;

  /** A crash is held to half the threshold's power. A spark is cut this many times as deeply. */
  private static final int HELD_UNDER = Decibels.of(3);

  private static final int DEPTH_IN_SPARKS = 3;

  /** A crash that dips under the threshold for less than this is still the same crash. */
  private static final int CRASH_MS = 4;

  private final History radio;
  private final int lowestThreshold;
  private long[] window = new long[WINDOW];
  private long[] coming = new long[WINDOW];
  private long samplesSeen;
  private int position;
  private long energy;

  /** The window's energy at the signal's peaks, in {@link Decibels#ofPower} units. */
  private int peaks;

  private int threshold;
  private long thresholdEnergy;
  private int crashMs;
  private int overMs;
  private int mostOver;
  private int score;

  public NoiseBlanker(Levels levels, History radio) {
    this.radio = radio;
    double pepDbfs = levels.radioInTestToneDbfs() + levels.testToneBelowPepDb();
    lowestThreshold =
        Decibels.FULL_SCALE_POWER
            + Decibels.of(pepDbfs - UNDER_PEP_DB + 10 * StrictMath.log10(WINDOW / 2.0));
    peaks = lowestThreshold - MARGIN;
    setThreshold();
  }

  /** Follows each sample of the history. */
  public void process() {
    if (samplesSeen >= radio.pushes()) {
      return;
    }
    samplesSeen = radio.pushes();
    long sample = radio.get(0);
    energy += sample * sample - window[position] * window[position];
    window[position] = sample;
    if (energy > thresholdEnergy && isImpulse()) {
      crashMs = CRASH_MS;
      cut();
    }
    if (++position == WINDOW) {
      endMillisecond();
    }
  }

  /**
   * Reads ahead through the samples that will be pushed next, for as long as there is nothing to
   * cut and no sparking. {@link #process} need not follow those samples, and passes over them.
   *
   * @return how many such samples are next
   */
  public int readAhead(int[] samples, int from, int count) {
    int ahead = (int) Math.max(0, samplesSeen - radio.pushes());
    while (ahead + WINDOW <= count
        && position == 0
        && score + SPARK_SCORE <= SPARKING_SCORE
        && takeIfQuiet(samples, from + ahead)) {
      ahead += WINDOW;
    }
    samplesSeen = radio.pushes() + ahead;
    return ahead;
  }

  /** Takes a whole millisecond, unless it passes the threshold. */
  private boolean takeIfQuiet(int[] samples, int from) {
    long sum = energy;
    long headroom = 0;
    for (int i = 0; i < WINDOW; i++) {
      long sample = FixedPoint.saturate(samples[from + i]);
      sum += sample * sample - window[i] * window[i];
      headroom |= thresholdEnergy - sum;
      coming[i] = sample;
    }
    if (headroom < 0) {
      return false;
    }
    long[] spare = window;
    window = coming;
    coming = spare;
    energy = sum;
    endMillisecond();
    return true;
  }

  private void endMillisecond() {
    position = 0;
    crashMs = Math.max(0, crashMs - 1);
    followPeaks();
    setThreshold();
  }

  private boolean isImpulse() {
    return crashMs > 0 || isSparking() || energy > 2 * thresholdEnergy || isBroadband();
  }

  /** Each sample of a vowel is much like the one before, and those of noise are not. */
  private boolean isBroadband() {
    long alike = 0;
    for (int i = 1; i < WINDOW; i++) {
      alike += window[(position + i) % WINDOW] * window[(position + i + 1) % WINDOW];
    }
    return 3 * alike < energy;
  }

  private void cut() {
    int excess = Decibels.ofPower(energy) - threshold + HELD_UNDER;
    long gain = Decibels.gain(isSparking() ? -DEPTH_IN_SPARKS * excess : -excess);
    radio.set(AGE, Decibels.amplify(radio.get(AGE), gain));
  }

  private void followPeaks() {
    int over = Decibels.ofPower(energy) - peaks;
    if (over > 0) {
      overMs = Math.min(LONGEST_SPARK_MS + 1, overMs + 1);
      mostOver = Math.max(mostOver, over);
      // Sparks must not lift the threshold, but whatever lasts must.
      peaks += overMs > LONGEST_SPARK_MS || over < SPARK / 2 ? RISE : 0;
    } else {
      score += mostOver > SPARK && overMs <= LONGEST_SPARK_MS ? SPARK_SCORE : 0;
      overMs = 0;
      mostOver = 0;
      peaks = Math.max(0, peaks - FALL);
    }
    score = Math.max(0, Math.min(HIGHEST_SCORE, score) - 1);
  }

  private void setThreshold() {
    int wanted =
        isSparking() ? peaks + MARGIN_IN_SPARKS : Math.max(lowestThreshold, peaks + MARGIN);
    if (wanted != threshold) {
      threshold = wanted;
      thresholdEnergy = Decibels.power(threshold);
    }
  }

  /** Whether impulses are being cut many times a second, which keys the control tone. */
  public boolean isSparking() {
    return score > SPARKING_SCORE;
  }
}
