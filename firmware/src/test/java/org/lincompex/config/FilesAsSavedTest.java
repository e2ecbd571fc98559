package org.lincompex.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lincompex.config.ConfigFiles.load;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file was typed or saved, it gives the settings of the clean one. */
class FilesAsSavedTest {
  private static final String CLEAN =
      """
      board = "draws"
      # Estación de Ñuñoa – 600 ohm, ± 1 dB
      [levels]
      line_in_dbfs = -14.5  # measured
      [keying]
      mode = "half-duplex"
      hang_ms = 1200
      [modes]
      standby = true
      [calibration]
      pattern = 0xC42DB0A9
      """;

  private static final Settings EXPECTED =
      SettingsSource.mock(
          "board=draws",
          "levels.line_in_dbfs=-14.5",
          "keying.mode=half-duplex",
          "keying.hang_ms=1200",
          "modes.standby=true",
          "calibration.pattern=0xC42DB0A9");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void anyEncodingAndLineEnding(String name) throws Exception {
    Charset charset = Charset.forName(name);
    for (String ending : new String[] {"\n", "\r\n", "\r"}) {
      String text = CLEAN.replace("\n", ending);
      if (name.startsWith("UTF")) {
        assertThat(load(("\uFEFF" + text).getBytes(charset))).isEqualTo(EXPECTED);
      }
      if (!name.startsWith("UTF-32")) {
        assertThat(load(text.getBytes(charset))).isEqualTo(EXPECTED);
      }
    }
  }

  static Stream<String> retyped() {
    return Stream.of(
        CLEAN.toUpperCase(Locale.ROOT),
        CLEAN.replace("true", "True").replace("[keying]", "[Keying]"),
        CLEAN.replaceAll("= ([-\\w.]+)", "= \"$1\""),
        CLEAN.replace("\"", ""),
        CLEAN.replaceAll("\"(.*)\"", "“$1”"),
        CLEAN.replace("-14.5", "-14,5"),
        CLEAN.replace("-14.5", "−14.5"),
        CLEAN.replace("1200", "1_200").replace("true", "on"),
        CLEAN.replace("1200", "1200.0"),
        CLEAN.replace("hang_ms", "hang-ms").replace("half-duplex", "Half Duplex"),
        CLEAN.replace(" = ", "\u00A0=\t"),
        CLEAN.strip() + "\u001A");
  }

  @ParameterizedTest
  @MethodSource("retyped")
  void anySpelling(String text) throws Exception {
    assertThat(load(text)).isEqualTo(EXPECTED);
  }
}
