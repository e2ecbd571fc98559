package org.lincompex.terminal.mock;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.lincompex.config.InputPin;
import org.lincompex.config.OutputPin;
import org.lincompex.config.Pin;
import org.lincompex.config.PinSettings;
import org.lincompex.config.Settings;
import org.lincompex.hal.mock.MockPins;
import org.lincompex.terminal.panel.Control;

/** The front of a panel on mock pins, where the switches are moved and the LEDs are seen. */
public final class MockPanel {
  /** Above every real GPIO number. */
  private static final int FIRST_SPARE_GPIO = 100;

  private final MockPins pins = new MockPins();
  private final PinSettings wiring;
  private final Map<OutputPin, MockPins.Wire> outputWires = new EnumMap<>(OutputPin.class);

  /**
   * Wires every output and these controls, besides the pins that the settings name. Each control
   * starts where the settings put it.
   */
  public MockPanel(Settings settings, Set<Control> controls) {
    Map<InputPin, Pin> inputs = new EnumMap<>(InputPin.class);
    Map<OutputPin, Pin> outputs = new EnumMap<>(OutputPin.class);
    int gpio = FIRST_SPARE_GPIO;
    for (Control control : controls) {
      for (InputPin name : control.pins()) {
        inputs.put(name, new Pin(gpio++, false));
      }
    }
    for (OutputPin name : OutputPin.values()) {
      outputs.put(name, new Pin(gpio++, true));
    }
    PinSettings named = settings.pins();
    inputs.putAll(named.inputs());
    outputs.putAll(named.outputs());
    wiring = new PinSettings(named.backend(), named.debounceMs(), inputs, outputs);
    outputs.forEach((name, pin) -> outputWires.put(name, pins.wire(pin.gpio())));
    for (Control control : Control.values()) {
      make(new Move(control, control.positionIn(settings)));
    }
  }

  public MockPins pins() {
    return pins;
  }

  public PinSettings wiring() {
    return wiring;
  }

  /** Takes the words of a panel script; an IllegalArgumentException names the choices. */
  public void set(String control, String position) {
    make(Move.parse(control, position));
  }

  public boolean isOn(OutputPin name) {
    Pin pin = wiring.outputs().get(name);
    MockPins.Wire wire = outputWires.get(name);
    return pin != null && wire != null && wire.isAt(pin.activeHigh());
  }

  /** Tells of each output that goes on or off from now on, on the thread that turns it. */
  public void watch(BiConsumer<OutputPin, Boolean> listener) {
    wiring
        .outputs()
        .forEach(
            (name, pin) -> {
              MockPins.Wire wire = pins.wire(pin.gpio());
              wire.watch(high -> listener.accept(name, high == pin.activeHigh()));
            });
  }

  void make(Move move) {
    List<InputPin> names = move.control().pins();
    for (int bit = 0; bit < names.size(); bit++) {
      Pin pin = wiring.inputs().get(names.get(bit));
      if (pin != null) {
        boolean active = ((move.position() >> bit) & 1) == 1;
        pins.wire(pin.gpio()).drive(active == pin.activeHigh());
      }
    }
  }
}
