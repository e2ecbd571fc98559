package org.lincompex.bench.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.lincompex.air.ChannelSettings;
import org.lincompex.bench.instrument.Analytic;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.SpeechComparison;
import org.lincompex.bench.link.SideBySide.Take;
import org.lincompex.bench.path.Fading;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.bench.speech.SpeechSample;
import org.lincompex.config.Settings;
import org.lincompex.config.SettingsSource;

/** The comparison with plain SSB must be fair. */
class SideBySideTest {
  private static final ChannelSettings CHANNEL = Settings.DEFAULT.channel();
  private static final double[] SPEECH = Signals.slice(SpeechSample.samples(), 0, 3.5);

  @Test
  void ssbPeaksAtTheTerminalsPeakPowerHoweverLoudTheTalker() {
    for (double talkerDb : new double[] {-30, 6}) {
      double[] sent = SsbSignal.of(Signals.amplified(SPEECH, talkerDb), CHANNEL).samples();

      double[] envelope = Analytic.of(sent).envelope();
      double pepDbfs = CHANNEL.levels().radioOutPepDbfs();
      assertThat(Level.ofAmplitude(StatUtils.percentile(envelope, 99.9)))
          .isCloseTo(pepDbfs, within(0.3));
      assertThat(Level.peakDbfs(sent)).isLessThan(pepDbfs + 0.01);
    }
  }

  @Test
  void aClickDoesNotHoldSsbDown() {
    double[] clicked = SPEECH.clone();
    clicked[1000] = 1;

    assertThat(SsbSignal.of(clicked, CHANNEL).driveDb())
        .isCloseTo(SsbSignal.of(SPEECH, CHANNEL).driveDb(), within(0.3));
  }

  @Test
  void bothListenersHearTheSpeechAsLoudAsItWasSpokenAndAsSoon() {
    Take take = carry(Settings.DEFAULT, PathSettings.CLEAN, SPEECH);
    SpeechComparison ssb = SpeechComparison.of(take.original(), take.ssb());
    SpeechComparison lincompex = SpeechComparison.of(take.original(), take.lincompex());

    assertThat(ssb.gainDb()).isCloseTo(0, within(0.5));
    assertThat(lincompex.gainDb()).isCloseTo(0, within(1.0));
    assertThat(Signals.milliseconds(ssb.delaySamples() - lincompex.delaySamples()))
        .isCloseTo(0, within(25.0));
  }

  @Test
  void ssbMeetsTheSameFades() {
    Take take =
        carry(
            SettingsSource.mock("modes.tx=bypass", "modes.rx=bypass"),
            PathSettings.CLEAN.withFading(Fading.FLAT),
            Signals.tone(1000, -20, 3));
    double[] ssb = Level.framesDbfs(Signals.slice(take.ssb(), 0.3));
    double[] terminal = Level.framesDbfs(Signals.slice(take.lincompex(), 0.3));

    var fades = Arrays.stream(ssb).summaryStatistics();
    assertThat(fades.getMax() - fades.getMin()).isGreaterThan(6);
    assertThat(terminal).containsExactly(ssb, within(2.0));
  }

  private static Take carry(Settings settings, PathSettings path, double[] sound) {
    try (SideBySide circuit = new SideBySide(settings, settings, path, 1)) {
      circuit.load(sound);
      circuit.advance(1);
      circuit.start();
      return circuit.advance(Signals.seconds(sound.length));
    }
  }
}
