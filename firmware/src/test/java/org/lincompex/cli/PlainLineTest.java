package org.lincompex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainLineTest {
  private static final String[] PHRASES =
      """
      --system B|--system b|--system|--system=C|--system E|--mode bypass|--mode auto-mute|\
      --mode BYPASS|--look-ahead 4.5|--look-ahead -1|--look-ahead 1,5|--look-ahead 1e1|\
      --calibrate-at 2|--calibrate-at 0.25|--noise-reduction|--noise-reduction true|\
      --no-calibration|--track-tuning|--privacy split|--privacy-key a=b|--privacy-key "k"|\
      --privacy-key ${user.home}|--privacy-key -|--privacy-key-file k|--channel left|--help|--|-h|-|\
      @file|rx|help|true"""
          .split("\\|");

  @Test
  void whateverItTakesPicocliReadsTheSame() {
    Random random = new Random(1);
    int taken = 0;
    for (int trial = 0; trial < 1500; trial++) {
      String[] args = randomLine(random);
      FileCommand plain = Main.readPlain(args);
      if (plain != null) {
        taken++;
        Object parsed =
            Commands.parserFor(args).parseArgs(args).subcommand().commandSpec().userObject();
        assertThat(values(plain))
            .as(String.join(" ", args))
            .isEqualTo(values((FileCommand) parsed));
      }
    }
    assertThat(taken).isBetween(200, 1300);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tx a b",
        "tx - - --system D --calibrate-at 1 --calibrate-at 9.5",
        "rx --noise-reduction a --mode auto-bypass b --privacy split --privacy-key-file k"
      })
  void anEverydayLineIsPlain(String line) {
    assertThat(Main.readPlain(line.split(" "))).isNotNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"tx a", "tx a b c", "tx a b --help", "rx a b --system A --system B", "status"})
  void helpAndMistakesAreLeftToPicocli(String line) {
    assertThat(Main.readPlain(line.split(" "))).isNull();
  }

  private static String[] randomLine(Random random) {
    List<String> phrases = new ArrayList<>(List.of("in.wav", "out.wav"));
    for (int more = random.nextInt(4); more > 0; more--) {
      phrases.add(random.nextInt(phrases.size() + 1), PHRASES[random.nextInt(PHRASES.length)]);
    }
    if (random.nextInt(4) == 0) {
      phrases.remove("out.wav");
    }
    phrases.add(0, random.nextBoolean() ? "tx" : "rx");
    return String.join(" ", phrases).split(" ");
  }

  private static List<?> values(FileCommand command) {
    return command.arguments.declared().stream().map(Argument::values).toList();
  }
}
