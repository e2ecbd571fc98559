package org.lincompex.bench.demo;

import static org.lincompex.bench.report.Html.escape;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.SpeechComparison;
import org.lincompex.bench.link.SideBySide.Take;
import org.lincompex.bench.report.Html;

/** The demonstration's page: a player and a spectrogram for each way of hearing the speech. */
final class DemoPage {
  /** The strongest harmonics of a mean talker. */
  private static final double BRIGHTEST_DBFS = -26;

  private DemoPage() {}

  /** The recordings are the original, plain SSB and Lincompex. */
  static String html(Call call, List<byte[]> wavs) throws IOException {
    Take take = call.take();
    String facts =
        fact("Speech", call.speechName())
            + fact("Path", Findings.path(call.path()))
            + fact("Mistuning found by calibration", Findings.mistuningFound(call));
    String tracks =
        track("Original", "What the talker said.", "", wavs.get(0), take.original())
            + track(
                "Plain SSB",
                "Noise fills the pauses, and the voice comes and goes with the path.",
                figures(call.ssb()),
                wavs.get(1),
                take.ssb())
            + track(
                "Lincompex",
                "The speech crosses at one level, and a control tone gives it back its loudness.",
                figures(call.lincompex()),
                wavs.get(2),
                take.lincompex());
    return Html.page(
        "Lincompex beside plain SSB",
        String.format(
            Locale.ROOT,
            resource("page.html"),
            resource("demo.css"),
            facts,
            tracks,
            Spectrogram.RANGE_DB,
            resource("demo.js")));
  }

  private static String resource(String name) {
    return Html.resource(DemoPage.class, name);
  }

  private static String figures(SpeechComparison heard) {
    return fact("Noise in pauses", Findings.pauseNoise(heard))
        + fact("Error in loudness", Findings.loudnessError(heard));
  }

  private static String fact(String name, String value) {
    return "<div><dt>" + escape(name) + "</dt><dd>" + escape(value) + "</dd></div>";
  }

  private static String track(String title, String note, String facts, byte[] wav, double[] sound)
      throws IOException {
    double seconds = Signals.seconds(sound.length);
    return String.format(
        Locale.ROOT,
        resource("track.html"),
        title,
        note,
        facts,
        Base64.getEncoder().encodeToString(wav),
        Base64.getEncoder().encodeToString(Spectrogram.png(sound, BRIGHTEST_DBFS)),
        seconds / 2,
        seconds);
  }
}
