package org.lincompex.signalling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.bench.audio.Samples;
import org.lincompex.bench.instrument.Analytic;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.Tone;
import org.lincompex.bench.link.Telephone;
import org.lincompex.bench.path.Fading;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.terminal.Refusal;

/** Calls between two whole terminals, in each system and with each option that touches them. */
class DialledCallTest {
  private static final PathSettings MISTUNED = new PathSettings(Fading.STEADY, 18, 60);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "channel.system=A dialling.frequency_hz=2295 modes.noise_reduction=true",
        "channel.system=B dialling.frequency_hz=425 dialling.pulse_ratio=50/50",
        "channel.system=C dialling.frequency_hz=1615 privacy.mode=invert",
        "channel.system=D levels.line_in_dbfs=-24 levels.line_out_dbfs=-18",
        "channel.system=A privacy.mode=split privacy.key=k keying.mode=half-duplex"
      })
  void aNumberArrivesAndTheLineIsReleased(String assignments) throws Refusal {
    try (DialledCircuit circuit = new DialledCircuit(MISTUNED, 1, assignments.split(" "))) {
      circuit.dial("31");
      assertThat(circuit.selector.digits()).isEqualTo("31");
      assertThat(circuit.exchangeState()).isEqualTo(CallState.CONNECTED);

      circuit.release();
      assertThat(circuit.selector.isHeld()).isFalse();
    }
  }

  @Test
  void aReleaseIsHeardThoughTheEndsDisagreeOnPrivacy() throws Refusal {
    try (DialledCircuit circuit =
        new DialledCircuit(MISTUNED, 1, "privacy.mode=split", "privacy.key=k")) {
      circuit.dial("1");
      circuit.exchange.panel().set("privacy", "off");
      circuit.run(1000);
      circuit.operator.terminal().calibrate();
      circuit.run(500);
      assertThat(circuit.selector.isHeld()).isTrue();

      circuit.release();
      assertThat(circuit.selector.isHeld()).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"duplex", "half-duplex"})
  void noSpeechGoesRoundThePrivacyDeviceWithTheSignals(String mode) throws Refusal {
    try (DialledCircuit circuit =
        new DialledCircuit(PathSettings.CLEAN, 1, "privacy.mode=invert", "keying.mode=" + mode)) {
      DoubleStream.Builder air = DoubleStream.builder();
      circuit.link.far().setRadioMonitor(sample -> air.add(Samples.fromFixed(sample)));
      new Telephone(circuit.link.near(), Signals.tone(500, -22, 10));
      circuit.operator.panel().set("ptt", "on");
      circuit.run(1000);
      circuit.dial("1");
      circuit.release();
      double[] sent = air.build().toArray();

      assertThat(Level.peakDbfs(Analytic.of(sent, 2350, 2450).real())).isGreaterThan(-18);
      assertThat(Level.peakDbfs(Analytic.of(sent, 450, 550).real())).isLessThan(-35);
    }
  }

  @Test
  void theOperatorHearsALowDialToneWhileTheExchangeHearsNoSignalling() throws Refusal {
    try (DialledCircuit circuit = new DialledCircuit(PathSettings.CLEAN, 1)) {
      circuit.operator.terminal().dial(TelephoneNumber.parse("1"));
      circuit.run(1000);
      Telephone operator = new Telephone(circuit.link.near(), Signals.silence(1));
      Telephone exchange = new Telephone(circuit.link.far(), Signals.tone(100, -22, 1));
      circuit.run(1000);

      assertThat(circuit.selector.isHeld()).isTrue();
      assertThat(Tone.at(Signals.slice(operator.heard(), 0.5), 425).dbfs()).isBetween(-24.0, -20.0);
      assertThat(Level.peakDbfs(exchange.heard())).isLessThan(-80);
    }
  }
}
