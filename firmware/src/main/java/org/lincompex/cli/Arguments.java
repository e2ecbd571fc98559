package org.lincompex.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lincompex.cli.Argument.Kind;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Declares a command's arguments in code, in the order of its help. The file commands use this so
 * that a {@link PlainLine} can be read without picocli.
 */
final class Arguments {
  private final List<Argument<?>> declared = new ArrayList<>();
  private @Nullable CommandSpec command;

  <T> Supplier<T> option(String name, String label, Class<T> type, T initial, String help) {
    return single(new Argument<>(Kind.SINGLE, name, label, type, initial, help));
  }

  <T> Supplier<Optional<T>> optional(String name, String label, Class<T> type, String help) {
    Argument<T> option = new Argument<>(Kind.SINGLE, name, label, type, null, help);
    declared.add(option);
    return () -> option.values().isEmpty() ? Optional.empty() : Optional.of(option.values().get(0));
  }

  <T> Supplier<List<T>> repeated(String name, String label, Class<T> type, String help) {
    Argument<T> option = new Argument<>(Kind.REPEATED, name, label, type, null, help);
    declared.add(option);
    return option::values;
  }

  Supplier<Boolean> flag(String name, String help) {
    return single(new Argument<>(Kind.FLAG, name, "PARAM", Boolean.class, false, help));
  }

  /** The next of the arguments that have no name; it must be given. */
  Supplier<Path> path(String label, String help) {
    return single(new Argument<>(Kind.POSITIONAL, "", label, Path.class, null, help));
  }

  List<Argument<?>> declared() {
    return declared;
  }

  /** Hands the parsing to picocli. */
  CommandSpec addTo(CommandSpec parser) {
    command = parser;
    for (Argument<?> argument : declared) {
      argument.addTo(parser);
    }
    return parser;
  }

  /** Where the command's warnings go. */
  PrintWriter err() {
    return command == null
        ? new PrintWriter(System.err, true, Charset.defaultCharset())
        : command.commandLine().getErr();
  }

  private <T> Supplier<T> single(Argument<T> argument) {
    declared.add(argument);
    return () -> argument.values().get(0);
  }
}
