package org.lincompex.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Starts a command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    FileCommand plain = readPlain(args);
    System.exit(plain == null ? Commands.parserFor(args).execute(args) : run(plain));
  }

  /** The command, if it is {@code tx} or {@code rx} and has a {@link PlainLine}. */
  static @Nullable FileCommand readPlain(String... args) {
    FileCommand command =
        switch (args.length == 0 ? "" : args[0]) {
          case "tx" -> new TxCommand();
          case "rx" -> new RxCommand();
          default -> null;
        };
    return command != null
            && PlainLine.read(Arrays.asList(args).subList(1, args.length), command.arguments)
        ? command
        : null;
  }

  private static int run(FileCommand command) {
    try {
      return command.call();
    } catch (IOException | UncheckedIOException failure) {
      return Failures.report(failure, command.arguments.err());
    }
  }
}
