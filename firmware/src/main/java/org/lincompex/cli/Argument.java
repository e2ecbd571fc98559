package org.lincompex.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** One of a command's {@link Arguments}, and the values that either parser found for it. */
final class Argument<T> {
  enum Kind {
    POSITIONAL,
    FLAG,
    SINGLE,
    REPEATED
  }

  final Kind kind;
  final String name;
  final Class<T> type;

  private final String label;
  private final @Nullable T initial;
  private final String help;
  private final List<T> plainValues = new ArrayList<>();
  private @Nullable ArgSpec spec;

  Argument(Kind kind, String name, String label, Class<T> type, @Nullable T initial, String help) {
    this.kind = kind;
    this.name = name;
    this.label = label;
    this.type = type;
    this.initial = initial;
    this.help = help;
  }

  /** From now on picocli has the values. */
  void addTo(CommandSpec command) {
    spec = kind == Kind.POSITIONAL ? addPositional(command) : addOption(command);
  }

  void addPlainValue(Object value) {
    plainValues.add(type.cast(value));
  }

  List<T> values() {
    if (spec == null) {
      return plainValues.isEmpty() && initial != null ? List.of(initial) : plainValues;
    }
    Object value = spec.getValue();
    if (value == null) {
      return List.of();
    }
    return kind == Kind.REPEATED ? spec.getValue() : List.of(type.cast(value));
  }

  private ArgSpec addPositional(CommandSpec command) {
    PositionalParamSpec positional =
        PositionalParamSpec.builder()
            .index(String.valueOf(command.positionalParameters().size()))
            .paramLabel(label)
            .description(help)
            .type(type)
            .arity("1")
            .required(true)
            .build();
    command.addPositional(positional);
    return positional;
  }

  private ArgSpec addOption(CommandSpec command) {
    OptionSpec.Builder builder = OptionSpec.builder(name).description(help).paramLabel(label);
    if (kind == Kind.REPEATED) {
      builder.type(List.class).auxiliaryTypes(type);
    } else {
      builder.type(type);
    }
    OptionSpec option = (initial == null ? builder : builder.initialValue(initial)).build();
    command.addOption(option);
    return option;
  }
}
