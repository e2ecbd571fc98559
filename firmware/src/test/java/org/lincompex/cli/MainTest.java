package org.lincompex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private static String complaintAbout(String... args) {
    StringWriter errors = new StringWriter();
    int exitCode = Commands.parserFor(args).setErr(new PrintWriter(errors, true)).execute(args);
    assertThat(exitCode).isEqualTo(2);
    return errors.toString().strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          frob | unknown command 'frob'; see lincompex --help
          tx a b c | unexpected argument 'c'; see lincompex tx --help
          tx a b --mood bypass | unknown option '--mood'; did you mean --mode?
          tx a b --zkey=secret | unknown option '--zkey'; see lincompex tx --help
          tx a b --system E | --system takes one of A, B, C, D, not 'E'
          rx a b --mode x | --mode takes one of auto-mute, auto-bypass, bypass, wideband, not 'x'
          tx a b --calibrate-at 1,5 | --calibrate-at takes a number, not '1,5'
          channel a b --seed 1.5 | --seed takes a whole number, not '1.5'
          """)
  void aMistakeGetsOneLineThatNamesIt(String command, String complaint) {
    assertThat(complaintAbout(command.split(" "))).isEqualTo("lincompex: " + complaint);
  }

  @Test
  void withNoCommandItListsThem() {
    assertThat(complaintAbout()).contains("Usage: lincompex", "demo", "check-config", "soak");
  }
}
