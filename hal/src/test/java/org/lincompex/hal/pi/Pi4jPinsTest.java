package org.lincompex.hal.pi;

import static com.pi4j.io.gpio.digital.DigitalState.HIGH;
import static com.pi4j.io.gpio.digital.DigitalState.LOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProvider;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInput;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInputProvider;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutput;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutputProviderImpl;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.hal.Pins;

class Pi4jPinsTest {
  private static final int BROKEN_GPIO = 9;

  /** Every level that any output has had, from the instant at which it was claimed. */
  private final List<String> levels = new ArrayList<>();

  private final Context context =
      Pi4jPins.context(MockDigitalInputProvider.newInstance(), new RecordingOutputs());
  private final Pins pins = new Pi4jPins(context);

  Pi4jPinsTest() throws IOException {}

  @Test
  void aChipThatCannotBeOpenedIsReportedAsSuch() {
    MockDigitalOutputProviderImpl denied =
        new MockDigitalOutputProviderImpl() {
          @Override
          public DigitalOutputProvider initialize(Context context) {
            throw new IllegalStateException("Permission denied");
          }
        };
    assertThatIOException()
        .isThrownBy(() -> Pi4jPins.context(MockDigitalInputProvider.newInstance(), denied))
        .withMessageContaining("group gpio");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOutputIsIdleFromItsFirstInstantAndAfterClosing(boolean idleHigh) throws IOException {
    String idle = "22 " + DigitalState.getState(idleHigh);
    Pins.Output ptt = pins.output(22, idleHigh);
    assertThat(levels).containsOnly(idle);

    ptt.set(!idleHigh);
    assertThat(levels).last().isEqualTo("22 " + DigitalState.getState(!idleHigh));
    levels.clear();
    pins.close();
    ptt.set(!idleHigh);
    pins.close();
    assertThat(levels).containsOnly(idle);
    assertThat(context.isShutdown()).isTrue();
  }

  @Test
  void onePinThatFailsDoesNotKeepAnotherOn() throws IOException {
    pins.output(BROKEN_GPIO, false).set(true);
    pins.output(22, false).set(true);
    pins.close();
    assertThat(levels).last().isEqualTo("22 " + LOW);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInputIsPulledToItsIdleLevelAndPolled(boolean idleHigh) throws IOException {
    Pins.Input input = pins.input(5, idleHigh);
    MockDigitalInput wire = context.io("lincompex-5");
    assertThat(wire.pull()).isEqualTo(idleHigh ? PullResistance.PULL_UP : PullResistance.PULL_DOWN);
    wire.mockState(HIGH);
    assertThat(input.isHigh()).isTrue();
    wire.mockState(LOW);
    assertThat(input.isHigh()).isFalse();
  }

  @Test
  void aPinCannotBeClaimedTwice() throws IOException {
    pins.output(22, false);
    assertThatIOException().isThrownBy(() -> pins.input(22, true)).withMessageContaining("GPIO 22");
  }

  @Test
  @DisabledOnOs(
      architectures = {"arm", "aarch64"},
      disabledReason = "it may be a Pi, with real pins")
  void offAPiTheRealPinsFailRatherThanFallBackToTheMock() throws IOException {
    try (Pins real = Pi4jPins.open()) {
      assertThatIOException()
          .isThrownBy(() -> real.output(22, false))
          .withMessageContainingAll("GPIO 22", "not a Raspberry Pi", "pins.backend=mock");
    }
  }

  private final class RecordingOutputs extends MockDigitalOutputProviderImpl {
    @Override
    public DigitalOutput create(DigitalOutputConfig config) {
      // The gpiod provider requests the line at this level, before anything is set.
      levels.add(
          config.address() + " " + (config.initialState() == null ? LOW : config.initialState()));
      DigitalOutput output =
          new MockDigitalOutput(this, config) {
            @Override
            public DigitalOutput state(DigitalState next) {
              if (address().intValue() == BROKEN_GPIO && state() == HIGH) {
                throw new IllegalStateException("the line has gone");
              }
              levels.add(address() + " " + next);
              return super.state(next);
            }
          };
      context.registry().add(output);
      return output;
    }
  }
}
