package org.lincompex.signalling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.lincompex.bench.path.Fading;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.terminal.Refusal;

/** Random ten-digit numbers between two mock terminals. docs/dialling.md has the long run. */
class DiallingTrialTest {
  private static final int NUMBERS = Integer.getInteger("lincompex.numbers", 1);
  private static final long SEED = Long.getLong("lincompex.seed", 1);

  private enum Outcome {
    ARRIVED,
    /** The exchange's end dropped the line and said so. */
    REFUSED,
    /** The seize or the end of dialling was lost, and no wrong digit went out. */
    INCOMPLETE,
    WRONG
  }

  @Test
  void allArriveOnASteadyPathAt15Db() throws Refusal {
    assertThat(trial(new PathSettings(Fading.STEADY, 15, 0)))
        .containsExactly(Map.entry(Outcome.ARRIVED, NUMBERS));
  }

  @Test
  void nineteenInTwentyArriveOnTheModeratePathAt25Db() throws Refusal {
    assertThat(trial(new PathSettings(Fading.MODERATE, 25, 0)).get(Outcome.ARRIVED))
        .isGreaterThanOrEqualTo(NUMBERS - NUMBERS / 20);
  }

  private static Map<Outcome, Integer> trial(PathSettings path) throws Refusal {
    Map<Outcome, Integer> outcomes = new EnumMap<>(Outcome.class);
    Random random = new Random(SEED);
    int repeatedReleases = 0;
    try (DialledCircuit circuit = new DialledCircuit(path, SEED)) {
      for (int i = 0; i < NUMBERS; i++) {
        String number =
            random.ints(10, 0, 10).mapToObj(Integer::toString).collect(Collectors.joining());
        outcomes.merge(dial(circuit, number), 1, Integer::sum);
        circuit.release();
        if (circuit.selector.isHeld()) {
          repeatedReleases++;
          circuit.release();
        }
        assertThat(circuit.selector.isHeld()).as("held after two releases").isFalse();
      }
    }
    System.out.printf(
        "%s at %.0f dB: %s, releases repeated %d%n",
        path.fading(), path.snrDb(), outcomes, repeatedReleases);
    return outcomes;
  }

  private static Outcome dial(DialledCircuit circuit, String number) throws Refusal {
    int seizures = circuit.selector.seizures();
    circuit.dial(number);
    String dialled = circuit.selector.seizures() > seizures ? circuit.selector.digits() : "";
    CallState state = circuit.exchangeState();
    if (state == CallState.CONNECTED) {
      return dialled.equals(number) ? Outcome.ARRIVED : Outcome.WRONG;
    }
    if (!number.startsWith(dialled)) {
      return Outcome.WRONG;
    }
    return state == CallState.REFUSED ? Outcome.REFUSED : Outcome.INCOMPLETE;
  }
}
