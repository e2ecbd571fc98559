package org.lincompex.bench.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.InputStream;
import java.net.URI;
import java.util.Base64;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.path.Impairments;
import org.lincompex.bench.speech.Speech;

/** The page's controls, worked on a stepped clock. */
class BenchTest {
  private final Bench bench = new Bench();
  private JsonObject frame;

  @AfterEach
  void stop() {
    bench.close();
  }

  @Test
  void theCalibrateButtonSpringsBackAndRetunesTheFarEnd() throws Rejection {
    work("mistuning?value=60", 0.4);
    assertThat(isOn("far", "calibrated")).isFalse();

    work("calibrate?end=near", 1);

    assertThat(isOn("far", "calibrated")).isTrue();
    assertThat(read("far", "status", "mistuning_hz").getAsDouble()).isCloseTo(60, within(2.0));
    assertThat(read("near", "switches", "calibrate").getAsString()).isEqualTo("off");
  }

  @ParameterizedTest
  @CsvSource({
    "UNPLUGGED, codec-lost",
    "STALLED, codec-stalled",
    "NO_CLOCK, sample-rate",
    "WRONG_RATE, sample-rate"
  })
  void aFaultUnkeysUntilItIsMended(String fault, String alarm) throws Rejection {
    work("fault?end=near&value=" + fault, 4);
    assertThat(read("near", "status", "faults").toString()).contains(alarm);
    assertThat(isOn("near", "ptt")).isFalse();
    assertThat(isOn("far", "ptt")).isTrue();

    work("fault?end=near&value=NONE", 4);
    assertThat(isOn("near", "ptt")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "filter, 300-2700, off",
    "sideband, other, same",
    "agc, fast, off",
    "crashes, 10, 0",
    "sparks, 12, off",
    "whistle, 1500, off"
  })
  void eachRadioMenuSetsThePathAndShowsItsPlace(String menu, String on, String off)
      throws Rejection {
    work(menu + "?value=" + on, 0.2);
    assertThat(frame.getAsJsonObject("controls").get(menu).getAsString()).isEqualTo(on);
    assertThat(bench.impairments()).isNotEqualTo(Impairments.NONE);

    work(menu + "?value=" + off, 0.04);
    assertThat(frame.getAsJsonObject("controls").get(menu).getAsString()).isEqualTo(off);
    assertThat(bench.impairments()).isEqualTo(Impairments.NONE);
  }

  @Test
  void theFarEndNamesTheOtherSidebandUntilItIsMended() throws Rejection {
    work("sideband?value=other", 24);
    assertThat(read("far", "status", "diagnosis").toString()).contains("other-sideband");

    work("sideband?value=same", 9);
    assertThat(String.valueOf(read("far", "status", "diagnosis"))).isEqualTo("null");
  }

  @Test
  void aSecondReceiverTakesAShareOnlyWhileItHearsTheStation() throws Rejection {
    work("fading?value=steady", 0.04);
    work("antenna?value=SAME_STATION", 3);
    assertThat(
            read("far", "status", "diversity")
                .getAsJsonObject()
                .getAsJsonObject("second")
                .get("share_percent")
                .getAsInt())
        .isBetween(20, 80);

    work("antenna?value=ONLY_NOISE", 3);
    assertThat(read("far", "status", "diversity").toString()).contains("\"in_use\":\"first\"");
    assertThat(frame.getAsJsonObject("controls").get("antenna").getAsString())
        .isEqualTo("ONLY_NOISE");
  }

  @Test
  void inHalfDuplexThePttSwitchKeys() throws Rejection {
    work("keying?value=PTT", 2);
    assertThat(isOn("near", "ptt")).isFalse();

    work("switch?end=near&name=ptt&value=on", 1);
    assertThat(isOn("near", "ptt")).isTrue();
    assertThat(isOn("far", "m-lead")).isTrue();
  }

  @Test
  void thePrivacySwitchLightsItsOwnLed() throws Rejection {
    work("switch?end=near&name=privacy&value=on", 0.5);

    assertThat(isOn("near", "privacy")).isTrue();
    assertThat(isOn("far", "privacy")).isFalse();
  }

  @Test
  void theWaterfallShowsTheControlToneFallingAsTheTalkerGetsLouder() throws Rejection {
    double minus25Dbm0 = -37;
    bench.load(new Speech("tone", Signals.tone(800, minus25Dbm0, 2)));

    work("talker?value=-20", 0.4);
    assertThat(controlToneHz()).isCloseTo(2940, within(10.0));
    work("talker?value=20", 0.4);
    assertThat(controlToneHz()).isCloseTo(2860, within(10.0));
  }

  private void work(String request, double thenSeconds) throws Rejection {
    URI uri = URI.create(request);
    new Actions(bench).perform(uri.getPath(), new Query(uri), InputStream.nullInputStream());
    for (int ms = 0; ms < 1000 * thenSeconds; ms += Bench.FRAME_MS) {
      frame = bench.advance();
    }
  }

  private JsonElement read(String end, String part, String name) {
    return frame.getAsJsonObject(end).getAsJsonObject(part).get(name);
  }

  private boolean isOn(String end, String output) {
    return read(end, "outputs", output).getAsBoolean();
  }

  private double controlToneHz() {
    byte[] row = Base64.getDecoder().decode(frame.getAsJsonArray("rows").get(0).getAsString());
    double binHz = SoundFeed.format().get("bin_hz").getAsDouble();
    return binHz
        * IntStream.range(row.length / 2, row.length)
            .boxed()
            .max(Comparator.comparing(bin -> Byte.toUnsignedInt(row[bin])))
            .orElseThrow();
  }
}
