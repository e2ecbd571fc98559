package org.lincompex.config;

import java.util.List;

/** Settings that cannot be used. The message has one line for each mistake. */
public final class ConfigException extends Exception {
  private static final long serialVersionUID = 1;
  private static final int MOST_SHOWN = 50;

  ConfigException(List<String> mistakes) {
    super(summary(mistakes));
  }

  private static String summary(List<String> mistakes) {
    int hidden = mistakes.size() - MOST_SHOWN;
    return hidden <= 0
        ? String.join("\n", mistakes)
        : String.join("\n", mistakes.subList(0, MOST_SHOWN)) + "\nand " + hidden + " more mistakes";
  }
}
