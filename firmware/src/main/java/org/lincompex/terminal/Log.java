package org.lincompex.terminal;

import org.tinylog.Level;
import org.tinylog.Logger;

/** Where a terminal tells what happens to it. The audio thread never calls it. */
@FunctionalInterface
public interface Log {
  /** Standard error, and so the journal. */
  Log SYSTEM =
      (level, text) -> {
        if (level == Level.WARN) {
          Logger.warn("{}", text);
        } else {
          Logger.info("{}", text);
        }
      };

  /** For a run that is over in a moment, and has nothing to say if all goes well. */
  Log WARNINGS =
      (level, text) -> {
        if (level == Level.WARN) {
          SYSTEM.warn(text);
        }
      };

  void write(Level level, String text);

  default void info(String text) {
    write(Level.INFO, text);
  }

  default void warn(String text) {
    write(Level.WARN, text);
  }
}
