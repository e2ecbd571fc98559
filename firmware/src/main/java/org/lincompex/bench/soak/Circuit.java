package org.lincompex.bench.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lincompex.bench.audio.Clip;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.link.Link;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.bench.speech.SpeechSample;
import org.lincompex.config.Settings;
import org.lincompex.config.SettingsSource;
import org.lincompex.dsp.Rates;
import org.lincompex.terminal.Terminal;

/** A duplex and a half-duplex terminal on unequal clocks, with both PTT pins watched throughout. */
final class Circuit implements AutoCloseable {
  static final int STEP_MS = Terminal.BLOCK_FRAMES * 1000 / Rates.CODEC_HZ;
  static final int CLOCK_PPM = 200;

  private static final int KEPT_MISTAKES = 20;

  private final Link link;
  private final End near;
  private final End far;
  private final List<String> mistakes = new ArrayList<>();
  private long steps;
  private long wrongSteps;
  private long lastWrongStep = Long.MIN_VALUE;

  Circuit(long seed) {
    Settings duplex = settings("duplex", 0);
    // Short enough for some overs to meet it.
    Settings halfDuplex = settings("half-duplex", 12);
    int[] speech =
        Signals.toFixed(
            new Clip(SpeechSample.samples(), Rates.LOOP_HZ).atRate(Rates.CODEC_HZ).samples());
    link = new Link(duplex, halfDuplex, PathSettings.CLEAN, seed, CLOCK_PPM);
    near = new End("near", link.near(), duplex.keying(), 0, speech);
    far = new End("far", link.far(), halfDuplex.keying(), CLOCK_PPM, speech);
  }

  /** The duplex end. */
  End near() {
    return near;
  }

  /** The half-duplex end. */
  End far() {
    return far;
  }

  void setPath(PathSettings path) {
    link.setPath(path);
  }

  void run(double seconds) {
    for (long left = Math.round(seconds * 1000 / STEP_MS); left > 0; left--) {
      link.step();
      steps++;
      watch(near);
      watch(far);
    }
  }

  double seconds() {
    return steps * STEP_MS / 1000.0;
  }

  /** For how many blocks a PTT pin has been wrong. */
  long wrongPttBlocks() {
    return wrongSteps;
  }

  /** When and how the first few of those stretches began. */
  List<String> pttMistakes() {
    return List.copyOf(mistakes);
  }

  @Override
  public void close() {
    link.close();
  }

  private void watch(End end) {
    String mistake = end.watchPtt();
    if (mistake == null) {
      return;
    }
    if (lastWrongStep < steps - 1 && mistakes.size() < KEPT_MISTAKES) {
      mistakes.add(
          String.format(Locale.ROOT, "%.3f s: the %s PTT was %s", seconds(), end, mistake));
    }
    lastWrongStep = steps;
    wrongSteps++;
  }

  private static Settings settings(String keying, int timeoutSeconds) {
    return SettingsSource.mock(
        "keying.mode=" + keying,
        "keying.timeout_seconds=" + timeoutSeconds,
        "privacy.mode=split",
        "privacy.key=soak");
  }
}
