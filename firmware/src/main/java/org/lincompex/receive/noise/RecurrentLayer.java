package org.lincompex.receive.noise;

import static org.lincompex.receive.noise.Activation.multiply;
import static org.lincompex.receive.noise.Activation.sigmoid;

/** Gated recurrent units, whose state is added to the values that they were given. */
final class RecurrentLayer {
  private final Layer fromInput;
  private final Layer fromState;
  private final int[] state;

  /** Each of these has the sums for the reset gates, the update gates and the new values. */
  private final int[] inputSums;

  private final int[] stateSums;

  RecurrentLayer(Layer fromInput, Layer fromState) {
    this.fromInput = fromInput;
    this.fromState = fromState;
    state = new int[fromState.inputs];
    inputSums = new int[fromInput.outputs];
    stateSums = new int[fromState.outputs];
    prepare();
  }

  /** Does the half of the next step that needs no input. */
  void prepare() {
    fromState.apply(state, stateSums);
  }

  void step(int[] values) {
    fromInput.apply(values, inputSums);
    int units = state.length;
    for (int unit = 0; unit < units; unit++) {
      int reset = sigmoid(inputSums[unit] + stateSums[unit]);
      int kept = sigmoid(inputSums[units + unit] + stateSums[units + unit]);
      int fresh =
          Activation.tanh(
              inputSums[2 * units + unit] + multiply(reset, stateSums[2 * units + unit]));
      state[unit] = fresh + multiply(kept, state[unit] - fresh);
      values[unit] += state[unit];
    }
  }
}
