package org.lincompex.signalling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.LincompexSystem;

class DiallingSettingsTest {
  @ParameterizedTest
  @CsvSource({"A, 2295", "B, 1955", "C, 1615", "D, 1275"})
  void bothTonesMustLieInTheFlatBand(LincompexSystem system, int highestHz) {
    ChannelSettings channel = ChannelSettings.defaults(system);

    assertThat(operator(highestHz, 1000).device(channel)).isNotNull();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> operator(highestHz + 170, 1000).device(channel))
        .withMessageContaining("at most " + highestHz + " Hz in system " + system);
  }

  @ParameterizedTest
  @ValueSource(ints = {255, 424, 1000})
  void theFrequencyMustBeOneOfTheSeries(int hz) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> operator(hz, 1000))
        .withMessageEndingWith("not " + hz);
  }

  @ParameterizedTest
  @CsvSource({"1000, 999, 0.999", "600000, 600001, 600.001"})
  void theReleaseTimeHasLimits(int goodMs, int badMs, String seconds) {
    assertThat(operator(425, goodMs).releaseAfterMs()).isEqualTo(goodMs);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> operator(425, badMs))
        .withMessageEndingWith("1 to 600 s, not " + seconds);
  }

  @Test
  void offThereIsNoDeviceToCostAnything() {
    assertThat(DiallingSettings.OFF.device(ChannelSettings.defaults(LincompexSystem.A))).isNull();
  }

  private static DiallingSettings operator(int frequencyHz, int releaseAfterMs) {
    return new DiallingSettings(
        DiallingRole.OPERATOR, frequencyHz, PulseRatio.BREAK_66, releaseAfterMs);
  }
}
