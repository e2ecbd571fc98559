package org.lincompex.signalling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.audio.AudioReader;
import org.lincompex.bench.audio.Clip;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.dsp.Rates;
import org.lincompex.privacy.PrivacyMode;

/** An hour of four recorded talkers. Needs asterisk-core-sounds-{en,fr,it,ru}-wav. */
class TalkOffIT {
  private static final Path SOUNDS = Path.of("/usr/share/asterisk/sounds");
  private static final List<String> TALKERS =
      List.of("en_US_f_Allison", "fr_CA_f_June", "it_IT_m_Carlo", "ru_RU_f_IvrvoiceRU");
  private static final int SECONDS_EACH = 900;

  /** Brings the recordings near -15 dBm0. */
  private static final double GAIN_DB = -10;

  @ParameterizedTest
  @CsvSource({"A, OFF", "D, INVERT", "D, SPLIT"})
  void anHourOfSpeechNeitherSeizesNorReleases(LincompexSystem system, PrivacyMode privacy)
      throws IOException {
    TalkOff trial = new TalkOff(system, privacy);
    for (String talker : TALKERS) {
      double untilSeconds = trial.seconds() + SECONDS_EACH;
      Iterator<Path> files = recordings(talker).iterator();
      while (trial.seconds() < untilSeconds) {
        try (AudioReader reader = AudioReader.open(files.next(), null, warning -> {})) {
          double[] speech = Clip.read(reader, SECONDS_EACH, Rates.LOOP_HZ).samples();
          trial.say(Signals.amplified(speech, GAIN_DB));
        }
      }
    }
    System.out.printf(
        "system %s, privacy %s, %.0f s: %d false signals, muted %d ms, low tone %.0f ms%n",
        system,
        privacy,
        trial.seconds(),
        trial.falseSignals,
        trial.mutedMs,
        Signals.milliseconds(trial.lowToneSamples));

    assertThat(trial.falseSignals).isZero();
  }

  private static List<Path> recordings(String talker) throws IOException {
    try (Stream<Path> files = Files.list(SOUNDS.resolve(talker))) {
      return files.filter(file -> file.toString().endsWith(".wav")).sorted().toList();
    }
  }
}
