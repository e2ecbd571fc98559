package org.lincompex.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.instrument.Analytic;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.link.Link;
import org.lincompex.bench.link.Telephone;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.config.Settings;
import org.lincompex.config.SettingsSource;
import org.lincompex.receive.ReceiveMode;
import org.lincompex.transmit.Transmitter;

/** Whether the two ends of split follow one sequence. If so, a tone comes out where it went in. */
class InStepTest {
  /** Well inside a band in every system. */
  private static final int TONE_HZ = 830;

  private static final double IN_STEP_DB = -17;
  private static final double OUT_OF_STEP_DB = -4;

  /** So short a step shows an error of a few milliseconds. */
  private static final PrivacySettings SPLIT =
      new PrivacySettings(PrivacyMode.SPLIT, PrivateCircuit.KEY, 100);

  private static final Settings TERMINAL =
      SettingsSource.mock("privacy.mode=split", "privacy.key=albatross", "privacy.step_ms=130");

  @ParameterizedTest
  @EnumSource
  void aLateReceiverIsInStepAfterTheNextFormat(LincompexSystem system) {
    PrivateCircuit circuit = new PrivateCircuit(system, SPLIT);
    Transmitter transmitter = circuit.transmitter();
    double[] before = Signals.through(transmitter::process, tone(1.5));
    transmitter.calibrate();
    double[] air = Signals.concat(before, Signals.through(transmitter::process, tone(1.5)));

    double[] heard = circuit.receive(ReceiveMode.BYPASS, Signals.slice(air, 0.333));

    assertThat(strayDb(Signals.slice(heard, 0.2, 1.1))).isGreaterThan(OUT_OF_STEP_DB);
    assertThat(strayDb(Signals.slice(heard, 1.6))).isLessThan(IN_STEP_DB);
  }

  @Test
  void aWrongKeyIsNeverInStep() {
    PrivacySettings wrong = new PrivacySettings(PrivacyMode.SPLIT, PrivacyKey.of("petrel"), 100);
    double[] air =
        Signals.through(
            new PrivateCircuit(LincompexSystem.A, SPLIT).transmitter()::process, tone(2));

    assertThat(
            strayDb(new PrivateCircuit(LincompexSystem.A, wrong).receive(ReceiveMode.BYPASS, air)))
        .isGreaterThan(OUT_OF_STEP_DB);
  }

  @Test
  void aFadeThatHidesThePeriodicFormatDoesNoHarm() {
    try (Link link = new Link(TERMINAL, TERMINAL, PathSettings.CLEAN, 1)) {
      link.run(9);
      link.setPath(PathSettings.CLEAN.withSnrDb(-25));
      link.run(2.5);
      link.setPath(PathSettings.CLEAN);
      link.run(0.5);

      assertThat(link.near().board().terminal().status().calibrationsSent()).isEqualTo(2);
      assertThat(link.far().board().terminal().status().calibrationsReceived()).isEqualTo(1);
      assertThat(strayDb(speak(link))).isLessThan(IN_STEP_DB);
    }
  }

  /** Five times what two codecs' crystals may differ by, so that a second stands for five. */
  @ParameterizedTest
  @ValueSource(ints = {-1000, 1000})
  void formatsInThePausesTakeOutTheClocksDrift(int ppm) {
    try (Link link = new Link(TERMINAL, TERMINAL, PathSettings.CLEAN, 1, ppm)) {
      link.run(7);
      double drifted = strayDb(speak(link));
      link.run(2.3);

      assertThat(drifted).isGreaterThan(IN_STEP_DB);
      assertThat(strayDb(speak(link))).isLessThan(IN_STEP_DB);
    }
  }

  private static double[] speak(Link link) {
    new Telephone(link.near(), tone(1.5));
    Telephone listener = new Telephone(link.far(), new double[0]);
    link.run(1.5);
    return Signals.slice(listener.heard(), 0.3);
  }

  private static double[] tone(double seconds) {
    return Signals.tone(TONE_HZ, -22, seconds);
  }

  /** The share of the power that is outside the tone's band. */
  private static double strayDb(double[] heard) {
    double[] stray =
        Signals.difference(heard, Analytic.of(heard, TONE_HZ - 130, TONE_HZ + 130).real());
    return Level.dbfs(Arrays.copyOfRange(stray, 80, stray.length - 80)) - Level.dbfs(heard);
  }
}
