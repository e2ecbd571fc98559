package org.lincompex.receive.noise;

import java.io.DataInput;
import java.io.IOException;
import java.util.stream.IntStream;
import org.lincompex.dsp.FixedPoint;

/**
 * A matrix of 8-bit weights, with a scale and a bias for each output. It holds no state, so
 * receivers share it.
 */
final class Layer {
  /** With no more inputs than this, a sum fits 32 bits. */
  private static final int MOST_INPUTS = 512;

  private static final int SCALE_BITS = 24;

  final int inputs;
  final int outputs;

  /** A row for each input, with its weight in each output. */
  private final Matrix weights;

  private final int[] scales;
  private final int[] biases;

  /** Reads the counts of inputs and outputs, and then each output's scale, bias and weights. */
  Layer(DataInput file) throws IOException {
    inputs = file.readInt();
    outputs = file.readInt();
    if (inputs < 1 || inputs > MOST_INPUTS || outputs < 1) {
      throw new IOException(
          "a layer cannot have " + inputs + " inputs and " + outputs + " outputs");
    }
    int[][] byInput = new int[inputs][outputs];
    scales = new int[outputs];
    biases = new int[outputs];
    byte[] row = new byte[inputs];
    for (int output = 0; output < outputs; output++) {
      scales[output] = file.readInt();
      biases[output] = file.readInt();
      file.readFully(row);
      for (int input = 0; input < inputs; input++) {
        byInput[input][output] = row[input];
      }
    }
    weights = new Matrix(inputs, outputs);
    weights.set(byInput);
  }

  /** No input may be larger than {@link Activation#LIMIT}. */
  void apply(int[] in, int[] out) {
    int excess = weights.multiply(in, out);
    for (int output = 0; output < outputs; output++) {
      out[output] = finish(output, out[output] - excess);
    }
  }

  /** One output's weight for each input. For set-up only. */
  int[] weightsOf(int output) {
    return IntStream.range(0, inputs).map(input -> weights.get(input, output)).toArray();
  }

  /** Turns an output's sum of products into its value. */
  int finish(int output, long sum) {
    return biases[output] + (int) FixedPoint.roundShift(sum * scales[output], SCALE_BITS);
  }
}
