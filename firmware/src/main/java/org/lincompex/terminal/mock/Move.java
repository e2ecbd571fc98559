package org.lincompex.terminal.mock;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lincompex.config.Words;
import org.lincompex.terminal.panel.Control;

/** A control put to one of its {@link Control#positions()}. */
record Move(Control control, int position) {
  private static final int LONGEST_QUOTE = 40;

  /** Throws an IllegalArgumentException that names the choices. */
  static Move parse(String controlName, String positionName) {
    List<Control> controls = List.of(Control.values());
    Control control =
        Words.match(controlName, controls)
            .orElseThrow(() -> mistake("there is no control", controlName, controls));
    List<?> positions = control.positions();
    Optional<?> meaning =
        positions.contains("on")
            ? Words.onOff(positionName).map(on -> on ? "on" : "off")
            : Words.match(positionName, positions);
    return new Move(
        control,
        positions.indexOf(
            meaning.orElseThrow(
                () -> mistake(control + " has no position", positionName, positions))));
  }

  /** A user's word, fit to stand in a message. */
  static String quoted(String word) {
    String shown = word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word;
    return "'" + shown.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?") + "'";
  }

  private static IllegalArgumentException mistake(String what, String word, List<?> choices) {
    String names = choices.stream().map(Object::toString).collect(Collectors.joining(", "));
    return new IllegalArgumentException(what + " " + quoted(word) + "; the choices are " + names);
  }
}
