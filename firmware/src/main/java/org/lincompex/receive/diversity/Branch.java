package org.lincompex.receive.diversity;

import org.lincompex.air.Levels;
import org.lincompex.dsp.History;
import org.lincompex.receive.blanker.NoiseBlanker;

/**
 * One receiver's way to the sum: a delay, and a filter that glides from one setting to the next.
 */
final class Branch {
  /** How far the filter reaches to either side of its centre: enough for rays 2 ms apart. */
  static final int REACH_SAMPLES = 24;

  static final int TAPS = 2 * REACH_SAMPLES + 1;
  static final int TAP_BITS = 18;

  final Bands spectrum = new Bands();

  /** Where the taps will be at the end of this frame. */
  final int[] wantedTaps = new int[TAPS];

  private final int[] taps = new int[TAPS];
  private final History history = new History(DelayFinder.FURTHEST_SAMPLES + Bands.WINDOW);
  private final NoiseBlanker blanker;
  private int delaySamples;

  Branch(Levels levels) {
    blanker = new NoiseBlanker(levels, history);
  }

  /** A filter that is at work would smear impulses, and the receiver could not cut them out. */
  void push(int sample, boolean blanking) {
    history.push(sample);
    if (blanking) {
      blanker.process();
    }
  }

  /** A sample as it leaves the delay, this many samples ago. */
  int delayed(int age) {
    return history.get(delaySamples + age);
  }

  int delaySamples() {
    return delaySamples;
  }

  /** Changes the delay by one sample either way, and moves the taps so that nothing is heard. */
  void slip(int step) {
    delaySamples += step;
    System.arraycopy(taps, Math.max(0, step), taps, Math.max(0, -step), TAPS - 1);
    taps[step > 0 ? TAPS - 1 : 0] = 0;
  }

  /** Takes one of four steps to the wanted taps. Shifts make them nearly equal, and cheap. */
  void glide(int stepsLeft) {
    int shift = Math.min(2, stepsLeft - 1);
    for (int i = 0; i < TAPS; i++) {
      taps[i] += (wantedTaps[i] - taps[i]) >> shift;
    }
  }

  /** The filter's output, with {@link #TAP_BITS} fractional bits. */
  long output() {
    return history.weighted(taps, delaySamples);
  }
}
