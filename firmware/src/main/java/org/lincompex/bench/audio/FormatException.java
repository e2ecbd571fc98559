package org.lincompex.bench.audio;

import java.io.IOException;

/** What is wrong with a file's content, in words that follow the file's name. */
final class FormatException extends IOException {
  private static final long serialVersionUID = 1;

  /** Stands for the file in a remedy. */
  static final String FILE = "{}";

  private final String remedy;

  FormatException(String fault) {
    this(fault, "");
  }

  FormatException(String fault, String remedy) {
    super(fault);
    this.remedy = remedy;
  }

  static FormatException damaged(String how) {
    return new FormatException("has a damaged header: " + how);
  }

  static FormatException foreign(String format) {
    return new FormatException(
        "is " + format + ", which is not supported", "ffmpeg -i " + FILE + " converted.wav");
  }

  /** The whole line for the user, with a command that is safe to paste into a shell. */
  String about(String name) {
    String word = name.startsWith("-") ? "./" + name : name;
    String command = remedy.replace(FILE, "'" + word.replace("'", "'\\''") + "'");
    return name + " " + getMessage() + (remedy.isEmpty() ? "" : "; convert it with: " + command);
  }
}
