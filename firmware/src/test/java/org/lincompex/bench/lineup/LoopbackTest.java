package org.lincompex.bench.lineup;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.config.SettingsSource;
import org.lincompex.terminal.Recording;
import org.lincompex.terminal.Refusal;
import org.lincompex.terminal.TestRun;
import org.lincompex.terminal.mock.MockTerminal;
import org.lincompex.terminal.mock.Wiring;

class LoopbackTest {
  @Test
  void straightCablesPass() throws Refusal {
    Sheet sheet = measure(Wiring.LOOPBACK, null);
    assertThat(sheet.passed()).as(sheet.text()).isTrue();
    assertThat(sheet.text()).contains("Nothing needs adjusting.");
  }

  @Test
  void fieldFault13SwappedChannelsAreNoticed() throws Refusal {
    Sheet sheet = measure(Wiring.SWAPPED, null);
    assertThat(sheet.passed()).isFalse();
    assertThat(sheet.text()).contains("Left and right are swapped").doesNotContain("mixer");
  }

  @ParameterizedTest
  @CsvSource({
    "LINE, LINE, true, Nothing needs adjusting",
    "LINE, RADIO, false, swapped at the inputs: change audio.line_in_channel",
    "RADIO, LINE, false, swapped at the outputs: change audio.line_out_channel",
    "RADIO, RADIO, false, swapped at the inputs and the outputs"
  })
  void fieldFault13OneCableTellsWhichAreSwapped(Port from, Port to, boolean passes, String advice)
      throws Refusal {
    Wiring cable =
        (lineOut, radioOut, lineIn, radioIn) -> {
          Wiring.SILENCE.carry(lineOut, radioOut, lineIn, radioIn);
          int[] source = from == Port.LINE ? lineOut : radioOut;
          System.arraycopy(source, 0, to == Port.LINE ? lineIn : radioIn, 0, source.length);
        };
    Sheet sheet = measure(cable, Port.LINE);
    assertThat(sheet.passed()).isEqualTo(passes);
    assertThat(sheet.text()).contains(advice);
  }

  @Test
  void missingCablesAreNotTakenForASwap() throws Refusal {
    Sheet sheet = measure(Wiring.SILENCE, null);
    assertThat(sheet.passed()).isFalse();
    assertThat(sheet.text())
        .contains("Nothing came back on the line port", "Nothing came back on the radio port")
        .doesNotContain("swapped");
  }

  @Test
  void readsAKnownDelayGainAndCrosstalk() {
    double[] line = Signals.concat(Signals.silence(0.131), Loopback.probe(Port.LINE));
    double[] radio = Signals.concat(Signals.silence(0.025), Loopback.probe(Port.RADIO));
    Recording recording =
        new Recording(
            Signals.toFixed(Signals.amplified(line, -9)),
            Signals.toFixed(Signals.sum(radio, Signals.amplified(line, -54))),
            0,
            0);
    assertThat(Loopback.read(recording, null).text())
        .containsPattern("gain, line out to line in +-9.00 dB")
        .containsPattern("delay, line out to line in +131.00 ms")
        .containsPattern("delay, radio out to radio in +25.00 ms")
        .containsPattern("crosstalk, line out to radio in +-45.00 dB")
        .contains("line channel up by 9.0 dB", "31 ms too long", "come down by 15.0 dB");
  }

  private static Sheet measure(Wiring wiring, Port only) throws Refusal {
    int[] toLine = Signals.toFixed(Loopback.probe(Port.LINE));
    TestRun run =
        new TestRun(toLine, Signals.toFixed(Loopback.probe(Port.RADIO)), toLine.length, false);
    try (MockTerminal mock = new MockTerminal(SettingsSource.mock())) {
      mock.run(0.2, wiring);
      mock.terminal().start(run);
      mock.run(Signals.seconds(toLine.length) + 1, wiring);
    }
    return Loopback.read(run.recording(), only);
  }
}
