package org.lincompex.config;

import java.util.Optional;
import java.util.function.Function;

/**
 * One setting, as the file names it.
 *
 * @param getter finds its value in the settings; empty if they do not keep it
 */
record Key<T>(String name, ValueType<T> type, Function<Settings, Optional<T>> getter) {
  /** Empty for a key at the top of the file. */
  String section() {
    return name.substring(0, Math.max(0, name.indexOf('.')));
  }

  String leaf() {
    return name.substring(name.indexOf('.') + 1);
  }

  Optional<T> valueIn(Settings settings) {
    return getter.apply(settings);
  }

  Optional<String> tomlIn(Settings settings) {
    return valueIn(settings).map(type.printer());
  }
}
