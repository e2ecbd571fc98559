package org.lincompex.signalling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincompex.bench.audio.Clip;
import org.lincompex.bench.audio.Encoding;
import org.lincompex.bench.instrument.Signals;

/** DTMF through the commands tx and rx, read by another's decoder. Needs multimon-ng and sox. */
@Timeout(120)
class DtmfIT {
  private static final String KEYPAD = "123A456B789C*0#D";
  private static final int[] ROWS_HZ = {697, 770, 852, 941};
  private static final int[] COLUMNS_HZ = {1209, 1336, 1477, 1633};
  private static final String SCRIPT =
      """
      "$0" tx in.wav air.wav --system $1 && "$0" rx air.wav out.wav --system $1 &&
      multimon-ng -q -a DTMF -t wav out.wav
      """;

  @TempDir Path folder;

  /** The fourth column lies above the band of system D. */
  @ParameterizedTest
  @CsvSource({
    "A, 123A456B789C*0#D",
    "B, 123A456B789C*0#D",
    "C, 123A456B789C*0#D",
    "D, 123456789*0#"
  })
  void everyDigitAt50MsOnAndOffIsReadBack(String system, String digits) throws Exception {
    double[] line = Signals.silence(0.5);
    for (char digit : digits.toCharArray()) {
      int key = KEYPAD.indexOf(digit);
      double[] pair =
          Signals.sum(
              Signals.tone(ROWS_HZ[key / 4], -22, 0.05),
              Signals.tone(COLUMNS_HZ[key % 4], -20, 0.05));
      line = Signals.concat(line, pair, Signals.silence(0.05));
    }
    new Clip(line, 8000).write(folder.resolve("in.wav"), Encoding.PCM_16);

    Process process =
        new ProcessBuilder("sh", "-c", SCRIPT, System.getProperty("lincompex.launcher"), system)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(printed.replaceAll("DTMF: (.)\n", "$1")).isEqualTo(digits);
    assertThat(process.waitFor()).isZero();
  }
}
