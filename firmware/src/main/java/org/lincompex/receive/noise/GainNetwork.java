package org.lincompex.receive.noise;

import static org.lincompex.receive.noise.Frames.BINS;

import java.util.Arrays;
import org.lincompex.dsp.FixedPoint;

/**
 * Chooses a gain for each bin of a frame. Two recurrent layers follow the speech and the path, and
 * give each bin some advice. One small network, the same for all bins, then weighs that advice
 * against the bin's own neighbourhood. {@code firmware/training/model.py} is the same network in
 * floating point.
 */
final class GainNetwork {
  /** The gains lie between -42 dB and +9.6 dB. Those over one fill fades and mend the level. */
  static final int LOWEST_GAIN = Activation.ONE / 128;

  static final int GAIN_SPAN = 3;

  private static final int ADVICE_PER_BIN = 3;

  /** The spectra that a bin sees, each with how many bins it sees on either side. */
  private static final int[][] NEIGHBOURHOOD = {
    {Features.SHAPE, 2},
    {Features.ARRIVED, 3},
    {Features.PREVIOUS, 1},
    {Features.RECENT, 0},
    {Features.LASTING, 0},
    {Features.PAUSED, 1}
  };

  private final Weights weights;
  private final RecurrentLayer first;
  private final RecurrentLayer second;
  private final int[] context;
  private final int[] advice;
  private final BinLayer binHidden;
  private final BinLayer binGain;
  private final int[] gains = new int[BINS];
  private final int[][] onlyGains = {gains};

  GainNetwork(Weights weights) {
    this.weights = weights;
    first = new RecurrentLayer(weights.firstFromInput, weights.firstFromState);
    second = new RecurrentLayer(weights.secondFromInput, weights.secondFromState);
    context = new int[weights.summary.outputs];
    advice = new int[weights.advice.outputs];
    binHidden = new BinLayer(weights.binHidden);
    binGain = new BinLayer(weights.binGain);
  }

  /** The first part of a frame's work. */
  void begin(int[] features) {
    weights.summary.apply(features, context);
    for (int unit = 0; unit < context.length; unit++) {
      context[unit] = Activation.tanh(context[unit]);
    }
    first.step(context);
  }

  /** The second part, which also does the half of the next frame's that needs no input. */
  void advise() {
    second.step(context);
    weights.advice.apply(context, advice);
    first.prepare();
    second.prepare();
  }

  /** The third part, which returns the gains, with {@link Activation#ONE} for no change. */
  int[] finish(int[] features) {
    int input = 0;
    for (int[] spectrum : NEIGHBOURHOOD) {
      for (int step = -spectrum[1]; step <= spectrum[1]; step++) {
        shift(features, spectrum[0], step, binHidden.inputs[input++]);
      }
    }
    for (int i = 0; i < advice.length; i++) {
      advice[i] = FixedPoint.clamp(advice[i], -Activation.LIMIT, Activation.LIMIT);
    }
    for (int from = 0; from < ADVICE_PER_BIN * BINS; from += BINS) {
      System.arraycopy(advice, from, binHidden.inputs[input++], 0, BINS);
    }
    binHidden.apply(binGain.inputs, 0, Activation.LIMIT);
    binGain.apply(onlyGains, Integer.MIN_VALUE, Integer.MAX_VALUE);
    for (int bin = 0; bin < BINS; bin++) {
      gains[bin] = LOWEST_GAIN + GAIN_SPAN * Activation.sigmoid(advice[bin] + gains[bin]);
    }
    return gains;
  }

  /** Gives each bin its neighbour's value in a spectrum. Past the edge, the last bin repeats. */
  private static void shift(int[] features, int spectrum, int step, int[] into) {
    int below = Math.max(0, -step);
    int above = Math.max(0, step);
    Arrays.fill(into, 0, below, features[spectrum]);
    System.arraycopy(features, spectrum + above, into, below, BINS - below - above);
    Arrays.fill(into, BINS - above, BINS, features[spectrum + BINS - 1]);
  }
}
