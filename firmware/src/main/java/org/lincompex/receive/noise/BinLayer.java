package org.lincompex.receive.noise;

import static org.lincompex.receive.noise.Frames.BINS;

import java.util.Arrays;

/**
 * Applies one small {@link Layer} to every bin. Its loops run along the bins, since a loop over so
 * few outputs would cost more to set up than to run.
 */
final class BinLayer {
  /** Each input's value in each bin. None may be larger than {@link Activation#LIMIT}. */
  final int[][] inputs;

  private final Layer layer;

  BinLayer(Layer layer) {
    this.layer = layer;
    inputs = new int[layer.inputs][BINS];
  }

  /** Gives one output's value in each bin. */
  void get(int output, int[] values) {
    Arrays.fill(values, 0);
    for (int input = 0; input < inputs.length; input += 2) {
      int next = Math.min(input + 1, inputs.length - 1);
      int nextWeight = next > input ? layer.weight(output, next) : 0;
      Layer.add(values, inputs[input], layer.weight(output, input), inputs[next], nextWeight);
    }
    for (int bin = 0; bin < BINS; bin++) {
      values[bin] = layer.finish(output, values[bin]);
    }
  }
}
