package org.lincompex.config;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The pins that are wired. One that is not in its map is not connected. */
public record PinSettings(
    Backend backend, int debounceMs, Map<InputPin, Pin> inputs, Map<OutputPin, Pin> outputs) {
  static final PinSettings DEFAULT = new PinSettings(Backend.MOCK, 20, Map.of(), Map.of());

  /** Keeps the maps in the order of their enums, so PTT comes first. */
  public PinSettings {
    inputs = Collections.unmodifiableMap(new TreeMap<>(inputs));
    outputs = Collections.unmodifiableMap(new TreeMap<>(outputs));
  }

  /** What drives the pins. */
  public enum Backend {
    MOCK,
    GPIOD;

    @Override
    public String toString() {
      return Words.nameOf(this);
    }
  }
}
