package org.lincompex.privacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrivacyKeyTest {
  private static final PrivacyKey KEY = PrivacyKey.of("señal\nsecreta");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true"})
  void aFileGivesTheSameKeyHoweverItWasSaved(Charset charset, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + " sen\u0303al\r\nsecreta\r\n";

    assertThat(read(text.getBytes(charset))).isEqualTo(KEY).isNotEqualTo(PrivacyKey.of("señal"));
  }

  @Test
  void aFileHoldsOneTo4096Bytes() throws IOException {
    assertThat(read(new byte[] {'k'})).isEqualTo(PrivacyKey.of("k"));
    assertThat(read("k".repeat(4096).getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(PrivacyKey.of("k".repeat(4096)));
    assertRefused("k".repeat(4097), "is longer than 4096 bytes");
    assertRefused(" \n", "is empty");
  }

  @Test
  void anUnusableFileIsNamedButNotQuoted() {
    assertRefused("señal", "is not UTF-8 text");
    assertThatIOException()
        .isThrownBy(() -> PrivacyKey.read(folder.resolve("none")))
        .withMessageEndingWith("none does not exist");
    assertThatIOException()
        .isThrownBy(() -> PrivacyKey.read(folder))
        .withMessageContaining("cannot be read");
  }

  @Test
  void nothingPrintedDependsOnTheKey() {
    PrivacySettings one = new PrivacySettings(PrivacyMode.SPLIT, KEY, 500);
    PrivacySettings other = new PrivacySettings(PrivacyMode.SPLIT, PrivacyKey.of("k"), 500);

    assertThat(one).isNotEqualTo(other).hasSameHashCodeAs(other).hasToString(other.toString());
    assertThat(one.toString()).contains("split", "(hidden)");
  }

  @Test
  void splitNeedsAKey() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new PrivacySettings(PrivacyMode.SPLIT, null, 500))
        .withMessageContaining("needs a key");
  }

  @ParameterizedTest
  @CsvSource({"100, 99", "2000, 2001"})
  void theStepHasLimits(int goodMs, int badMs) {
    assertThat(new PrivacySettings(PrivacyMode.SPLIT, KEY, goodMs).roundMs())
        .isEqualTo(20 * goodMs);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new PrivacySettings(PrivacyMode.SPLIT, KEY, badMs))
        .withMessageEndingWith("100 to 2000 ms, not " + badMs);
  }

  private PrivacyKey read(byte[] bytes) throws IOException {
    return PrivacyKey.read(Files.write(folder.resolve("key"), bytes));
  }

  private void assertRefused(String latin1, String why) {
    assertThatIOException()
        .isThrownBy(() -> read(latin1.getBytes(StandardCharsets.ISO_8859_1)))
        .withMessage("the privacy key file " + folder.resolve("key") + " " + why);
  }
}
