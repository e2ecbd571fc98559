package org.lincompex.signalling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TelephoneNumberTest {
  @Property(seed = "1", tries = 100)
  void anyNumberIsPulsedOutAsItWasWritten(
      @ForAll @NumericChars @StringLength(min = 1, max = 18) String digits) {
    Pulser pulser = new Pulser(PulseRatio.BREAK_66);
    Selector selector = new Selector();
    pulser.start(10, TelephoneNumber.parse(digits).code());
    while (pulser.hasPulsesToSend() || pulser.isPausing()) {
      pulser.tick();
      selector.watch(!pulser.isBreaking(), 1);
    }

    assertThat(selector.digits()).isEqualTo(digits);
    assertThat(new TelephoneNumber(pulser.sentCode())).hasToString(digits);
  }

  @Test
  void punctuationIsIgnored() {
    assertThat(TelephoneNumber.parse(" (020) 7946-0.018\u00a0\n")).hasToString("02079460018");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--", "+44", "1#", "*1", "1a", "1234567890123456789"})
  void whatPulsesCannotCarryIsRefused(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TelephoneNumber.parse(text))
        .withMessageContaining("1 to 18 digits");
  }

  @Test
  void noMoreThan18DigitsWait() {
    Pulser pulser = new Pulser(PulseRatio.BREAK_66);
    pulser.start(0, TelephoneNumber.parse("1".repeat(17)).code());

    assertThat(pulser.add(1)).isTrue();
    assertThat(pulser.add(1)).isFalse();
  }
}
