package org.lincompex.privacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.Levels;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.instrument.Analytic;
import org.lincompex.bench.instrument.Delay;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.Spectrum;
import org.lincompex.bench.instrument.SpeechComparison;
import org.lincompex.bench.instrument.Tone;
import org.lincompex.bench.speech.SpeechSample;
import org.lincompex.receive.ReceiveMode;
import org.lincompex.transmit.TransmitMode;
import org.lincompex.transmit.Transmitter;

/** What privacy sends, and what the far end makes of it, in all four systems. */
class OnTheAirTest {
  private static final double[] SPEECH = Signals.slice(SpeechSample.samples(), 0, 4);
  private static final double ZERO_DBM0 = Levels.DEFAULT.lineInDbfs();
  private static final double TEST_TONE_DBFS = Levels.DEFAULT.radioOutTestToneDbfs();

  static Stream<PrivateCircuit> circuits() {
    return Stream.of(LincompexSystem.values())
        .flatMap(
            system ->
                Stream.of(PrivacyMode.INVERT, PrivacyMode.SPLIT)
                    .map(mode -> new PrivateCircuit(system, mode)));
  }

  @ParameterizedTest
  @EnumSource
  void invertTurnsTheBandOver(LincompexSystem system) {
    PrivateCircuit circuit = new PrivateCircuit(system, PrivacyMode.INVERT);
    double[] air = circuit.send(TransmitMode.BYPASS, Signals.tone(400, ZERO_DBM0, 0.5));

    assertPure(Signals.slice(air, 0.1), 2 * system.voiceCentreHz() - 400, TEST_TONE_DBFS);
    assertPure(Signals.slice(circuit.receive(ReceiveMode.BYPASS, air), 0.1), 400, ZERO_DBM0);
  }

  @ParameterizedTest
  @CsvSource({"A, 500", "B, 444.44", "C, 363.64", "D, 285.71"})
  void splitMovesEachBandAsTheKeySaysAndBack(LincompexSystem system, double widthHz) {
    PrivateCircuit circuit =
        new PrivateCircuit(system, new PrivacySettings(PrivacyMode.SPLIT, PrivateCircuit.KEY, 200));
    ArrangementSequence sequence = new ArrangementSequence(PrivateCircuit.KEY);
    for (int band = 0; band < BandPlan.BANDS; band++) {
      double hz = system.voiceCentreHz() + (band - 2) * widthHz + 40;
      double[] air = circuit.send(TransmitMode.BYPASS, Signals.tone(hz, ZERO_DBM0, 2));
      double[] heard = circuit.receive(ReceiveMode.BYPASS, air);
      for (int step = 1; step < 10; step++) {
        Arrangement arrangement = sequence.at(step);
        double slotHz = system.voiceCentreHz() + (arrangement.slotOf(band) - 2) * widthHz;
        double airHz = slotHz + (arrangement.inverts(band) ? -40 : 40);
        assertPure(Signals.slice(air, 0.2 * step + 0.01, 0.2 * step + 0.19), airHz, TEST_TONE_DBFS);
        assertPure(Signals.slice(heard, 0.2 * step + 0.06, 0.2 * step + 0.2), hz, ZERO_DBM0);
      }
    }
  }

  @Test
  void aStepDoesNotClick() {
    double[] air =
        new PrivateCircuit(LincompexSystem.A, PrivacyMode.SPLIT)
            .send(TransmitMode.BYPASS, Signals.tone(1445, ZERO_DBM0, 1));
    double[] envelope = Analytic.of(air).envelope();

    assertThat(StatUtils.min(Signals.slice(envelope, 0.4995, 0.5005)))
        .isLessThan(Level.amplitude(TEST_TONE_DBFS - 12));
    assertThat(StatUtils.min(Signals.slice(envelope, 0.503, 0.9)))
        .isGreaterThan(Level.amplitude(TEST_TONE_DBFS - 1));
  }

  @ParameterizedTest
  @MethodSource("circuits")
  void theVoiceStaysOutOfTheStopBand(PrivateCircuit circuit) {
    for (double[] line : new double[][] {SPEECH, Signals.noise(ZERO_DBM0, 2, 1)}) {
      Spectrum air = Spectrum.of(circuit.send(TransmitMode.COMPRESS, line), 2048);

      assertThat(air.bandDbfs(circuit.system().stopHz(), 4000)).isLessThan(TEST_TONE_DBFS - 55);
    }
  }

  @ParameterizedTest
  @MethodSource("circuits")
  void theEnvelopeNeverPassesThePeakPower(PrivateCircuit circuit) {
    double[] line = Signals.concat(SPEECH, Signals.noise(-6, 1, 1), Signals.silence(0.2));
    double[] air = circuit.send(TransmitMode.LINCOMPEX, line);

    assertThat(Level.peakDbfs(Analytic.of(air).envelope()) - Levels.DEFAULT.radioOutPepDbfs())
        .isBetween(-1.0, 0.05);
  }

  @ParameterizedTest
  @MethodSource("circuits")
  void theControlToneIsDelayedAsMuchAsTheVoice(PrivateCircuit circuit) {
    PrivateCircuit plain = new PrivateCircuit(circuit.system(), PrivacySettings.OFF);
    double[] line = Signals.slice(SPEECH, 0, 2);
    int voiceSamples =
        Delay.samples(
            plain.send(TransmitMode.BYPASS, line), circuit.send(TransmitMode.BYPASS, line), 400);

    assertThat(Delay.ofCurves(controlHz(plain, line), controlHz(circuit, line), 400))
        .isCloseTo(voiceSamples, within(8));
  }

  @ParameterizedTest
  @MethodSource("circuits")
  void speechKeepsItsLevelAndIsAtMost40MsLater(PrivateCircuit circuit) {
    int highHz = circuit.system().flatHz();
    PrivateCircuit plain = new PrivateCircuit(circuit.system(), PrivacySettings.OFF);
    SpeechComparison without = SpeechComparison.of(SPEECH, plain.carry(SPEECH), highHz);
    SpeechComparison with = SpeechComparison.of(SPEECH, circuit.carry(SPEECH), highHz);

    assertThat(Signals.milliseconds(with.delaySamples() - without.delaySamples()))
        .isBetween(0.0, 40.0);
    assertThat(with.gainDb()).isCloseTo(0, within(1.0));
    assertThat(with.levelErrorDb()).isLessThan(2);
  }

  @ParameterizedTest
  @EnumSource(names = {"INVERT", "SPLIT"})
  void theWayRoundIsPlainAndAsLong(PrivacyMode mode) {
    LincompexSystem system = LincompexSystem.A;
    SendingScrambler scrambler = new PrivateCircuit(system, mode).privacy().scrambler(system);
    scrambler.setBypassed(true);
    Transmitter transmitter = new Transmitter(ChannelSettings.defaults(system), scrambler);
    transmitter.setMode(TransmitMode.BYPASS);
    double[] line = Signals.concat(Signals.tone(1190, ZERO_DBM0, 0.7), Signals.silence(0.7));
    double[] air = Signals.through(transmitter::process, line);

    assertPure(Signals.slice(air, 0.1, 0.7), 1190, TEST_TONE_DBFS);
    assertThat(Delay.samples(line, air, 800)).isCloseTo(transmitter.delaySamples(), within(4));
  }

  @Test
  void offThereIsNoDeviceToCostAnything() {
    assertThat(PrivacySettings.OFF.scrambler(LincompexSystem.A)).isNull();
    assertThat(PrivacySettings.OFF.descrambler(LincompexSystem.A)).isNull();
  }

  private static double[] controlHz(PrivateCircuit circuit, double[] line) {
    double[] tone =
        Signals.difference(
            circuit.send(TransmitMode.LINCOMPEX, line), circuit.send(TransmitMode.COMPRESS, line));
    return Signals.slice(Analytic.of(tone).frequencyHz(), 0.05, 1.9);
  }

  private static void assertPure(double[] signal, double hz, double dbfs) {
    Tone tone = Tone.strongest(signal, 100, 3900);
    assertThat(tone.hz()).isCloseTo(hz, within(0.2));
    assertThat(tone.dbfs()).isCloseTo(dbfs, within(1.0));
    assertThat(Tone.distortionDb(signal, tone)).isLessThan(-28);
  }
}
