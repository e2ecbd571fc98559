package org.lincompex.terminal.mock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lincompex.terminal.mock.PanelScript.Cue;
import org.lincompex.terminal.panel.Control;

class PanelScriptTest {
  private static final String CLEAN =
      "# Señal – prueba\n1.0 ptt on\n2.5 tx-mode bypass\n3 system C\n";
  private static final List<Cue> CUES =
      List.of(
          new Cue(1000, new Move(Control.PTT, 1)),
          new Cue(2500, new Move(Control.TX_MODE, 2)),
          new Cue(3000, new Move(Control.SYSTEM, 2)));

  static Stream<Arguments> forms() {
    return Stream.of(
        form("clean", CLEAN),
        form("byte-order mark", "\uFEFF" + CLEAN.substring(CLEAN.indexOf('1'))),
        Arguments.of("UTF-16 with a mark", CLEAN, Charset.forName("UTF-16")),
        Arguments.of("UTF-16 with none", CLEAN, Charset.forName("UTF-16LE")),
        Arguments.of("Windows-1252", CLEAN, Charset.forName("windows-1252")),
        form("CRLF", CLEAN.replace("\n", "\r\n")),
        form("CR", CLEAN.replace("\n", "\r")),
        form("no last line end", CLEAN.strip()),
        form("capitals", CLEAN.toUpperCase(Locale.ROOT)),
        form("small letters", CLEAN.toLowerCase(Locale.ROOT)),
        form("underscore", CLEAN.replace("tx-mode", "tx_mode")),
        form("quoted number", CLEAN.replace("2.5", "\"2.5\"")),
        form("curly quotes", CLEAN.replace("2.5", "“2.5”").replace("bypass", "‘bypass’")),
        form("decimal comma", CLEAN.replace('.', ',')),
        form("tabs and blank lines", CLEAN.replace(" ", " \t").replace("\n", " \n\n  ")),
        form("no-break spaces", CLEAN.replace(' ', '\u00A0')),
        form("comments", CLEAN.replace("\n", " # 9 ptt off\n")),
        form("another order", "3 system C\n1 ptt yes\n2.5 tx-mode bypass"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void itReadsTheSameHoweverItWasSaved(
      String name, String text, Charset charset, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("panel.txt"), text, charset);

    assertThat(PanelScript.read(file).cues()).isEqualTo(CUES);
  }

  @Test
  void movesOfOneMomentKeepTheirOrder() throws IOException {
    assertThat(PanelScript.parse("1 ptt on\n0 standby on\n1 ptt off", "p").cues())
        .extracting(cue -> cue.move().position())
        .containsExactly(1, 1, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "ptt on | expected seconds, a control and a position",
        "1 ptt on 2 ptt off | expected seconds, a control and a position",
        "-1 ptt on | the time must be 0 to 1000000 seconds, written as in 1.5, not '-1'",
        "1,500 ptt on | the time must be 0 to 1000000 seconds, written as in 1.5, not '1,500'",
        "NaN ptt on | the time must be",
        "1e30 ptt on | the time must be",
        "1 push on | there is no control 'push'; the choices are ptt, standby,",
        "1 ptt down | ptt has no position 'down'; the choices are off, on",
        "1 system E | system has no position 'E'; the choices are A, B, C, D",
        "1 \033[2J on | there is no control '?[2J'"
      })
  void aMistakeNamesItsLineAndCause(String line, String cause) {
    assertThatThrownBy(() -> PanelScript.parse("0 ptt off\n\n" + line, "p.txt"))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("p.txt line 3: " + cause);
  }

  @Provide
  Arbitrary<String> scripts() {
    Arbitrary<String> noise = Arbitraries.strings().all().ofMaxLength(300);
    Arbitrary<String> line =
        Combinators.combine(
                mostly(Arbitraries.doubles().between(-1, 2e6).map(String::valueOf), noise),
                mostly(Arbitraries.of(Control.class).map(String::valueOf), noise),
                mostly(Arbitraries.of("on", "OFF", "“1”", "bypass", "d", "# on"), noise))
            .as((time, control, position) -> time + " " + control + "\t" + position);
    return mostly(line, noise).list().ofMaxSize(3).map(lines -> String.join("\n", lines));
  }

  @Property(seed = "1111", tries = 2000)
  void anyTextEndsInMovesThatCanBeMadeOrOneShortLine(@ForAll("scripts") String text) {
    try {
      assertThat(PanelScript.parse(text, "p").cues())
          .isSortedAccordingTo(Comparator.comparingLong(Cue::millis))
          .allSatisfy(
              cue -> {
                assertThat(cue.millis()).isBetween(0L, 1_000_000_000L);
                assertThat(cue.move().position())
                    .isBetween(0, cue.move().control().positions().size() - 1);
              });
    } catch (IOException mistake) {
      assertThat(mistake.getMessage()).matches("p line \\d+: \\P{C}{20,300}");
    }
  }

  private static Arbitrary<String> mostly(Arbitrary<String> usual, Arbitrary<String> rare) {
    return Arbitraries.oneOf(usual, usual, usual, usual, rare);
  }

  private static Arguments form(String name, String text) {
    return Arguments.of(name, text, UTF_8);
  }
}
