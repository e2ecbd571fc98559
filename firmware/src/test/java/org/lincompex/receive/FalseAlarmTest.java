package org.lincompex.receive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.path.Fading;
import org.lincompex.bench.path.Ionosphere;
import org.lincompex.transmit.Transmitter;

/** A minute of each signal, on paths of every kind; -Dminutes=60 makes it an hour. */
class FalseAlarmTest {
  private static final int SECONDS = 60 * Integer.getInteger("minutes", 1);

  private final Receiver receiver = Circuit.receiver();
  private int openSamples;

  @ParameterizedTest
  @EnumSource
  void otherSignalsNeitherOpenNorCalibrate(Intruder intruder) {
    listenTo(intruder::next);
    assertThat(openSamples).as("samples with the line open").isZero();
    assertThat(receiver.calibrationCount()).as("calibrations").isZero();
  }

  @Test
  void fadedLincompexSpeechNeverCalibrates() {
    Transmitter transmitter = new Transmitter(Circuit.CHANNEL);
    listenTo(random -> Signals.through(transmitter::process, Intruder.anotherTalker(random)));
    assertThat(Signals.seconds(openSamples)).isGreaterThan(0.8 * SECONDS);
    assertThat(receiver.calibrationCount()).isZero();
  }

  private void listenTo(Function<Random, double[]> source) {
    Random random = new Random(1);
    Fading[] fadings = Fading.values();
    double seconds = 0;
    for (int turn = 0; seconds < SECONDS; turn++) {
      Ionosphere path =
          Circuit.path(fadings[turn % fadings.length], 15 + random.nextInt(30), 0, turn);
      double[] radio = Circuit.over(path, source.apply(random));
      Circuit.receive(receiver, radio, n -> openSamples += receiver.isSignalPresent() ? 1 : 0);
      seconds += Signals.seconds(radio.length);
    }
  }
}
