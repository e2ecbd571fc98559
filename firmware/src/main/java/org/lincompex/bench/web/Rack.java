package org.lincompex.bench.web;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.HashMap;
import java.util.Map;
import org.lincompex.config.OutputPin;
import org.lincompex.config.Settings;
import org.lincompex.dsp.Rates;
import org.lincompex.hal.mock.MockCodec;
import org.lincompex.terminal.Terminal;
import org.lincompex.terminal.control.StatusJson;
import org.lincompex.terminal.mock.MockTerminal;
import org.lincompex.terminal.panel.Control;

/** One terminal as the page sees it. Every switch and LED goes through the mock pins. */
final class Rack {
  /** As when a codec's crystal is not the one that its driver expects. */
  private static final double WRONG_RATE_HZ = 44_100;

  private final MockTerminal board;
  private final Map<String, String> positions = new HashMap<>();
  private final Map<String, Double> secondsHeld = new HashMap<>();
  private CodecFault fault = CodecFault.NONE;

  Rack(MockTerminal board, Settings settings) {
    this.board = board;
    for (Control control : Control.values()) {
      Object position = control.positions().get(control.positionIn(settings));
      positions.put(control.toString(), position.toString());
    }
  }

  Terminal terminal() {
    return board.terminal();
  }

  void set(String control, String position) {
    board.panel().set(control, position);
    positions.put(control, position);
  }

  /** The bench times a press, so that a busy machine cannot make it too short for the debounce. */
  void press(String button, double seconds) {
    set(button, "on");
    secondsHeld.put(button, seconds);
  }

  void passTime(double seconds) {
    for (String button : Map.copyOf(secondsHeld).keySet()) {
      if (secondsHeld.merge(button, -seconds, Double::sum) <= 0) {
        secondsHeld.remove(button);
        set(button, "off");
      }
    }
  }

  void inject(CodecFault other) {
    fault = other;
    MockCodec codec = board.codec();
    codec.setCondition(other.condition());
    codec.setRateHz(other == CodecFault.WRONG_RATE ? WRONG_RATE_HZ : Rates.CODEC_HZ);
  }

  void underrun() {
    board.codec().underrun();
  }

  JsonObject toJson() {
    JsonObject switches = new JsonObject();
    positions.forEach(switches::addProperty);
    JsonObject outputs = new JsonObject();
    for (OutputPin pin : OutputPin.values()) {
      outputs.addProperty(pin.toString(), board.panel().isOn(pin));
    }
    JsonObject json = new JsonObject();
    json.add("switches", switches);
    json.add("outputs", outputs);
    json.addProperty("injected", fault.toString());
    json.add("status", JsonParser.parseString(StatusJson.write(terminal().status())));
    return json;
  }
}
