package org.lincompex.cli;

import java.io.UncheckedIOException;
import java.util.List;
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
  private static final List<Subcommand> COMMANDS =
      List.of(
          new Subcommand("demo", DemoCommand.class),
          new Subcommand("run", RunCommand.class),
          new Subcommand("status", StatusCommand.class),
          new Subcommand("calibrate", CalibrateCommand.class),
          new Subcommand("reload", ReloadCommand.class),
          new Subcommand("dial", DialCommand.class),
          new Subcommand("release", ReleaseCommand.class),
          new Subcommand("check-config", CheckConfigCommand.class),
          new Subcommand("devices", DevicesCommand.class),
          new Subcommand("unkey", UnkeyCommand.class),
          new Subcommand("tx", TxCommand.class),
          new Subcommand("rx", RxCommand.class),
          new Subcommand("channel", ChannelCommand.class),
          new Subcommand("selftest", SelftestCommand.class),
          new Subcommand("lineup", LineupCommand.class),
          new Subcommand("bench", BenchCommand.class),
          new Subcommand("soak", SoakCommand.class));

  private record Subcommand(String name, Class<?> type) {}

  private Main() {}

  public static void main(String[] args) {
    // No option takes a date, and loading the converters for them slows every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(commandLine(args).execute(args));
  }

  /** The parser for these arguments. It knows the named command alone, which starts faster. */
  static CommandLine commandLine(String... args) {
    CommandLine line = new CommandLine(new Main());
    for (Subcommand command : commandsFor(args)) {
      line.addSubcommand(command.name(), command.type());
    }
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(Main::reportUsage)
        .setExecutionExceptionHandler(Main::reportFailure);
  }

  private static List<Subcommand> commandsFor(String... args) {
    for (Subcommand command : COMMANDS) {
      if (args.length > 0 && command.name().equals(args[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private static int reportUsage(ParameterException mistake, String[] args) {
    CommandLine line = mistake.getCommandLine();
    if (args.length == 0) {
      line.usage(line.getErr());
    } else {
      line.getErr().println("lincompex: " + UsageMistake.describe(mistake));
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
