package org.lincompex.signalling;

import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.lincompex.bench.link.Link;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.config.OutputPin;
import org.lincompex.config.Settings;
import org.lincompex.config.SettingsSource;
import org.lincompex.dsp.Rates;
import org.lincompex.terminal.Refusal;
import org.lincompex.terminal.Terminal;
import org.lincompex.terminal.mock.MockTerminal;

/** An operator's terminal and an exchange's on mock boards, with a selector on the loop relay. */
final class DialledCircuit implements AutoCloseable {
  private static final int BLOCK_MS = 1000 * Terminal.BLOCK_FRAMES / Rates.CODEC_HZ;
  private static final int LOOK_EVERY_MS = 100;

  final Link link;
  final MockTerminal operator;
  final MockTerminal exchange;
  final Selector selector = new Selector();

  /** Both ends get the same assignments, and have time to find each other. */
  DialledCircuit(PathSettings path, long seed, String... assignments) {
    link =
        new Link(settings("operator", assignments), settings("exchange", assignments), path, seed);
    operator = link.near().board();
    exchange = link.far().board();
    run(1000);
  }

  private static Settings settings(String role, String... assignments) {
    return SettingsSource.mock(
        Stream.concat(Stream.of("dialling.role=" + role), Stream.of(assignments))
            .toArray(String[]::new));
  }

  CallState exchangeState() {
    return exchange.terminal().status().call().state();
  }

  void run(int ms) {
    for (int left = ms; left > 0; left -= BLOCK_MS) {
      link.step();
      selector.watch(exchange.panel().isOn(OutputPin.LOOP_RELAY), BLOCK_MS);
    }
  }

  private void runUntil(BooleanSupplier condition, int longestMs) {
    for (int left = longestMs; left > 0 && !condition.getAsBoolean(); left -= LOOK_EVERY_MS) {
      run(LOOK_EVERY_MS);
    }
  }

  /** Dials, and waits until neither end has any more to do. */
  void dial(String number) throws Refusal {
    operator.terminal().dial(TelephoneNumber.parse(number));
    run(LOOK_EVERY_MS);
    runUntil(() -> !operator.panel().isOn(OutputPin.ECHO_SUPPRESSOR), 40_000);
    runUntil(() -> !exchange.panel().isOn(OutputPin.ECHO_SUPPRESSOR), 8000);
    // In half-duplex the signals are held back, and the last pulse has yet to count as a digit.
    run(400);
  }

  void release() throws Refusal {
    operator.terminal().release();
    run(1600);
  }

  @Override
  public void close() {
    link.close();
  }
}
