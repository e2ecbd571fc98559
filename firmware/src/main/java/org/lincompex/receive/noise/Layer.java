package org.lincompex.receive.noise;

import java.io.DataInput;
import java.io.IOException;
import java.util.Arrays;
import org.lincompex.dsp.FixedPoint;

/**
 * A matrix of 8-bit weights, with a scale and a bias for each output. Its loops run along the
 * outputs, which Java can do several at a time. It holds no state, so receivers share it.
 */
final class Layer {
  /** With no more inputs than this, a sum fits 32 bits. */
  private static final int MOST_INPUTS = 512;

  private static final int SCALE_BITS = 24;

  final int inputs;
  final int outputs;

  /** For each input, its weight in each output. */
  private final int[][] columns;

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
    columns = new int[inputs][outputs];
    scales = new int[outputs];
    biases = new int[outputs];
    byte[] row = new byte[inputs];
    for (int output = 0; output < outputs; output++) {
      scales[output] = file.readInt();
      biases[output] = file.readInt();
      file.readFully(row);
      for (int input = 0; input < inputs; input++) {
        columns[input][output] = row[input];
      }
    }
  }

  /** No input may be larger than {@link Activation#LIMIT}. */
  void apply(int[] in, int[] out) {
    Arrays.fill(out, 0);
    for (int input = 0; input < inputs; input += 2) {
      int next = Math.min(input + 1, inputs - 1);
      add(out, columns[input], in[input], columns[next], next > input ? in[next] : 0);
    }
    for (int output = 0; output < outputs; output++) {
      out[output] = finish(output, out[output]);
    }
  }

  int weight(int output, int input) {
    return columns[input][output];
  }

  /** Turns an output's sum of products into its value. */
  int finish(int output, long sum) {
    return biases[output] + (int) FixedPoint.roundShift(sum * scales[output], SCALE_BITS);
  }

  /** Adds two rows to the sums, each times its own factor. */
  static void add(int[] sums, int[] first, int firstBy, int[] second, int secondBy) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += first[i] * firstBy + second[i] * secondBy;
    }
  }
}
