package org.lincompex.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lincompex.cli.Argument.Kind;

/**
 * Reads a command line that is only flags, paths and {@code --name value}, with no mistake in it.
 * Picocli has every other line, and words every message, but takes as long to start as the sender
 * takes over a minute of speech.
 */
final class PlainLine {
  private PlainLine() {}

  /** False if the words are not plain; the arguments are then of no further use. */
  static boolean read(List<String> words, Arguments arguments) {
    List<Argument<?>> unused = new ArrayList<>(arguments.declared());
    int next = 0;
    while (next < words.size()) {
      Argument<?> argument = first(isOption(words.get(next)) ? words.get(next++) : "", unused);
      if (argument == null) {
        return false;
      }
      Object value = null;
      if (argument.kind == Kind.FLAG) {
        value = true;
      } else if (next < words.size() && !isOption(words.get(next))) {
        value = convert(words.get(next++), argument.type);
      }
      if (value == null) {
        return false;
      }
      argument.addPlainValue(value);
      if (argument.kind != Kind.REPEATED) {
        unused.remove(argument);
      }
    }
    return first("", unused) == null;
  }

  private static boolean isOption(String word) {
    return word.startsWith("-") && !word.equals("-");
  }

  private static @Nullable Argument<?> first(String name, List<Argument<?>> among) {
    for (Argument<?> argument : among) {
      if (argument.name.equals(name)) {
        return argument;
      }
    }
    return null;
  }

  private static @Nullable Object convert(String word, Class<?> type) {
    if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        if (constant.toString().equals(word)) {
          return constant;
        }
      }
    }
    try {
      if (type == Path.class) {
        return Path.of(word);
      }
      return type == Double.class ? Double.valueOf(word) : type == String.class ? word : null;
    } catch (IllegalArgumentException mistake) {
      return null;
    }
  }
}
