package org.lincompex.bench.speech;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.lincompex.air.Levels;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;

class SpeechSampleTest {
  @Test
  void isTenSecondsAtTelephoneLevelWithPauses() {
    double[] speech = SpeechSample.samples();

    assertThat(Signals.seconds(speech.length)).isCloseTo(10, within(0.5));
    assertThat(Level.dbfs(speech) - Levels.DEFAULT.lineInDbfs()).isCloseTo(-16, within(1.5));
    long silentFrames = Arrays.stream(Level.framesDbfs(speech)).filter(db -> db < -80).count();
    assertThat(silentFrames).isBetween(100L, 175L);
  }
}
