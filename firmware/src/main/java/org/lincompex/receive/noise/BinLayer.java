package org.lincompex.receive.noise;

import static org.lincompex.receive.noise.Frames.BINS;

import java.util.Arrays;
import org.lincompex.dsp.FixedPoint;

/**
 * Applies one small {@link Layer} to every bin. Its loops run along the bins, since a loop over so
 * few outputs would cost more to set up than to run.
 */
final class BinLayer {
  /** Each input's value in each bin. None may be larger than {@link Activation#LIMIT}. */
  final int[][] inputs;

  private final Layer layer;
  private final int[][] weights;
  private final Matrix values;

  BinLayer(Layer layer) {
    this.layer = layer;
    inputs = new int[layer.inputs][BINS];
    values = new Matrix(layer.inputs, BINS);
    weights = new int[layer.outputs][];
    Arrays.setAll(weights, layer::weightsOf);
  }

  /** Gives each output's value in each bin, held between two limits. */
  void apply(int[][] outputs, int lowest, int highest) {
    values.set(inputs);
    for (int output = 0; output < weights.length; output++) {
      int[] bins = outputs[output];
      int excess = values.multiply(weights[output], bins);
      for (int bin = 0; bin < BINS; bin++) {
        bins[bin] = FixedPoint.clamp(layer.finish(output, bins[bin] - excess), lowest, highest);
      }
    }
  }
}
