package org.lincompex.bench.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.Tone;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.config.Settings;
import org.lincompex.config.SettingsSource;
import org.lincompex.terminal.Status;

class LinkTest {
  @Test
  void theEndsHearOneMistuningWithOppositeSigns() {
    PathSettings path = PathSettings.CLEAN.withOffsetHz(60);
    try (Link link = new Link(Settings.DEFAULT, Settings.DEFAULT, path, 1)) {
      link.run(1);

      assertThat(status(link.far()).mistuningHz()).isCloseTo(60, within(0.5));
      assertThat(status(link.near()).mistuningHz()).isCloseTo(-60, within(0.5));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1000, 0, 1000})
  void aFastClockHearsAToneLowAndSendsItHighWithNoSlip(double ppm) {
    Settings linear =
        SettingsSource.mock("modes.tx=wideband", "modes.rx=wideband", "calibration.receive=false");
    try (Link link = new Link(linear, linear, PathSettings.CLEAN, 1, ppm)) {
      IntStream.Builder atFar = speakAndListen(link.near(), link.far());
      IntStream.Builder atNear = speakAndListen(link.far(), link.near());
      // Long enough for the clocks to part by a whole block.
      link.run(5);

      assertPureTone(atFar, 1000 / (1 + ppm / 1e6));
      assertPureTone(atNear, 1000 * (1 + ppm / 1e6));
    }
  }

  private static IntStream.Builder speakAndListen(Station from, Station to) {
    PrimitiveIterator.OfInt tone =
        Arrays.stream(Signals.toFixed(Signals.tone(1000, -20, 6))).iterator();
    IntStream.Builder heard = IntStream.builder();
    from.setTalker(tone::nextInt);
    to.setListener(heard);
    return heard;
  }

  private static void assertPureTone(IntStream.Builder heard, double hz) {
    double[] steady = Signals.slice(Signals.fromFixed(heard.build().toArray()), 0.8);
    Tone tone = Tone.at(steady, hz);
    assertThat(tone.dbfs()).isCloseTo(-20, within(0.5));
    assertThat(Tone.distortionDb(steady, tone)).isLessThan(-55);
  }

  private static Status status(Station station) {
    return station.board().terminal().status();
  }
}
