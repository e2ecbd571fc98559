package org.lincompex.cli;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Starts a command, and turns what goes wrong into one line and an exit code. */
@Command(
    name = "lincompex",
    description = "A Lincompex terminal (ITU-R F.1111) and its test bench.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT)
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "demo",
          "run",
          "status",
          "calibrate",
          "reload",
          "dial",
          "release",
          "check-config",
          "devices",
          "unkey",
          "tx",
          "rx",
          "channel",
          "selftest",
          "lineup",
          "bench",
          "soak");

  private Main() {}

  public static void main(String[] args) {
    System.exit(commandLine(args).execute(args));
  }

  /** The parser for these arguments. It knows the named command alone, which starts faster. */
  static CommandLine commandLine(String... args) {
    CommandLine line = new CommandLine(new Main());
    for (String name :
        args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
      StringBuilder type = new StringBuilder("org.lincompex.cli.");
      for (String word : name.split("-", -1)) {
        type.append(word.substring(0, 1).toUpperCase(Locale.ROOT)).append(word.substring(1));
      }
      try {
        line.addSubcommand(name, Class.forName(type + "Command"));
      } catch (ClassNotFoundException notBuilt) {
        // A command is offered once its class exists.
      }
    }
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(Main::reportUsage)
        .setExecutionExceptionHandler(Main::reportFailure);
  }

  private static int reportUsage(ParameterException mistake, String[] args) {
    CommandLine line = mistake.getCommandLine();
    if (args.length == 0) {
      line.usage(line.getErr());
    } else {
      line.getErr().println("lincompex: " + mistake.getMessage());
    }
    return CommandLine.ExitCode.USAGE;
  }

  /** A checked exception speaks to the user; any other is a bug, and keeps its stack trace. */
  private static int reportFailure(Exception failure, CommandLine line, ParseResult parsed)
      throws Exception {
    Exception cause = failure instanceof UncheckedIOException io ? io.getCause() : failure;
    if (cause == null || cause instanceof RuntimeException) {
      throw failure;
    }
    line.getErr().println("lincompex: " + cause.getMessage());
    return CommandLine.ExitCode.SOFTWARE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"lincompex " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
