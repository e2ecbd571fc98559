package org.lincompex.receive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lincompex.receive.Circuit.ZERO_DBM0;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.Tone;

class ReceiveModeTest {
  @ParameterizedTest
  @EnumSource
  void changesToEveryOtherModeWithoutAClick(ReceiveMode first) {
    double[] radio = Circuit.send(Signals.tone(410, ZERO_DBM0 - 10, 3));
    for (ReceiveMode second : ReceiveMode.values()) {
      Receiver receiver = Circuit.receiver();
      receiver.setMode(first);
      double[] heard =
          Circuit.receive(receiver, radio, n -> receiver.setMode(n < 12_005 ? first : second));
      boolean linear = second == ReceiveMode.BYPASS || second == ReceiveMode.WIDEBAND;
      assertThat(Tone.at(Signals.slice(heard, 1.6), 410).dbfs())
          .isCloseTo(ZERO_DBM0 - (linear ? 0 : 10), within(0.5));
      assertThat(Clicks.loudestDbfs(Signals.slice(heard, 1))).isLessThan(ZERO_DBM0 - 55);
    }
  }
}
