package org.lincompex.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Declares a command's arguments in code, in the order of its help. The file commands use this
 * because picocli takes longer to read annotations than the sender takes over a minute of speech.
 */
final class Arguments {
  /** No lambda, since Java cannot archive a class of picocli's that a lambda captures. */
  private record Parsed<T>(ArgSpec argument) implements Supplier<T> {
    @Override
    public T get() {
      return argument.getValue();
    }
  }

  final CommandSpec command;

  Arguments(CommandSpec command) {
    this.command = command;
  }

  static Arguments of(Callable<Integer> action, String description) {
    CommandSpec command = CommandSpec.wrapWithoutInspection(action);
    command.usageMessage().description(description).sortOptions(false);
    return new Arguments(command);
  }

  <T> Supplier<T> option(String name, String label, Class<T> type, T initial, String help) {
    return add(named(name, help).paramLabel(label).type(type).initialValue(initial));
  }

  <T> Supplier<Optional<T>> optional(String name, String label, Class<T> type, String help) {
    Supplier<T> option = add(named(name, help).paramLabel(label).type(type));
    return () -> Optional.ofNullable(option.get());
  }

  <T> Supplier<List<T>> repeated(String name, String label, Class<T> type, String help) {
    Supplier<List<T>> option =
        add(named(name, help).paramLabel(label).type(List.class).auxiliaryTypes(type));
    return () -> Objects.requireNonNullElse(option.get(), List.of());
  }

  Supplier<Boolean> flag(String name, String help) {
    return add(named(name, help).type(boolean.class).initialValue(false));
  }

  /** The next of the arguments that have no name; it must be given. */
  Supplier<Path> path(String label, String help) {
    PositionalParamSpec path =
        PositionalParamSpec.builder()
            .index(String.valueOf(command.positionalParameters().size()))
            .paramLabel(label)
            .description(help)
            .type(Path.class)
            .arity("1")
            .required(true)
            .build();
    command.addPositional(path);
    return new Parsed<>(path);
  }

  private static OptionSpec.Builder named(String name, String help) {
    return OptionSpec.builder(name).description(help);
  }

  private <T> Supplier<T> add(OptionSpec.Builder builder) {
    OptionSpec option = builder.build();
    command.addOption(option);
    return new Parsed<>(option);
  }
}
