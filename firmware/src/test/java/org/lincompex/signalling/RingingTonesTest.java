package org.lincompex.signalling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.instrument.Analytic;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.Tone;
import org.lincompex.receive.Receiver;
import org.lincompex.transmit.Transmitter;

/** Clause 5.5: ringing and supervisory tones cross the plain link whole. */
class RingingTonesTest {
  private static final double DBFS = -22;

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "ringing tone, 425, 0",
    "two-tone ringing, 400 450, 0",
    "beating ringing, 440 480, 0",
    "dial tone, 350 440, 0",
    "DTMF, 697 1477, 0",
    "500/20 ringer, 500, 20",
    "1000/20 ringer, 1000, 20"
  })
  void aToneKeepsItsLevelShapeAndLength(String name, String frequencies, int interruptionsHz) {
    int[] hz = Arrays.stream(frequencies.split(" ")).mapToInt(Integer::parseInt).toArray();
    double[] tone = Signals.silence(2);
    for (int part : hz) {
      tone = Signals.sum(tone, Signals.tone(part, DBFS, 2));
    }
    for (int n = 0; n < tone.length; n++) {
      tone[n] *= Signals.seconds(n) * interruptionsHz % 1 < 0.5 ? 1 : 0;
    }
    double[] line = Signals.concat(Signals.silence(0.5), tone, Signals.silence(0.3));

    for (LincompexSystem system : LincompexSystem.values()) {
      double[] heard = carry(system, line);
      for (int part : hz) {
        assertThat(Tone.at(Signals.slice(heard, 0.6, 2.4), part).dbfs())
            .isCloseTo(Tone.at(Signals.slice(line, 0.6, 2.4), part).dbfs(), within(1.0));
      }
      double[] in = Analytic.of(line).envelope();
      double[] out = Analytic.of(heard).envelope();
      double half = Level.amplitude(DBFS) / 2;
      assertThat(Signals.milliseconds(span(out, half)))
          .isCloseTo(Signals.milliseconds(span(in, half)), within(4.0));
      assertThat(Level.dbfs(Signals.difference(out, in)) - Level.dbfs(in)).isLessThan(-15);
    }
  }

  /** With the link's delay taken out. */
  private static double[] carry(LincompexSystem system, double[] line) {
    Transmitter transmitter = new Transmitter(ChannelSettings.defaults(system));
    Receiver receiver = new Receiver(ChannelSettings.defaults(system));
    double[] heard = Signals.through(sample -> receiver.process(transmitter.process(sample)), line);
    int delay = transmitter.delaySamples() + receiver.delaySamples();
    return Arrays.copyOfRange(heard, delay, delay + line.length);
  }

  private static int span(double[] envelope, double threshold) {
    var above =
        IntStream.range(0, envelope.length)
            .filter(n -> envelope[n] > threshold)
            .summaryStatistics();
    return above.getMax() - above.getMin();
  }
}
