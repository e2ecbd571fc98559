package org.lincompex.signalling;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.speech.SpeechSample;
import org.lincompex.privacy.PrivacyMode;

class TalkOffTest {
  @ParameterizedTest
  @CsvSource({"A, OFF", "D, INVERT", "D, SPLIT"})
  void syntheticSpeechIsNoSignal(LincompexSystem system, PrivacyMode privacy) {
    TalkOff trial = new TalkOff(system, privacy);
    trial.say(SpeechSample.samples());

    assertThat(trial.falseSignals + trial.mutedMs + trial.lowToneSamples).isZero();
  }

  @Test
  void theTrialWouldNoticeASignal() {
    DiallingDevice operator =
        new DiallingSettings(
                DiallingRole.OPERATOR,
                DiallingSettings.DEFAULT_FREQUENCY_HZ,
                PulseRatio.BREAK_66,
                10_000)
            .device(ChannelSettings.defaults(LincompexSystem.A));
    operator.dial(1);
    TalkOff trial = new TalkOff(LincompexSystem.A, PrivacyMode.OFF);
    trial.say(Signals.through(operator::toRadio, Signals.silence(1)));
    trial.say(Signals.tone(133, -22, 0.5));

    assertThat(trial.falseSignals).isOne();
    assertThat(trial.mutedMs).isPositive();
    assertThat(trial.lowToneSamples).isPositive();
  }
}
