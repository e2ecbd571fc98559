package org.lincompex.cli;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Starts a command, and turns what goes wrong into one line and an exit code. */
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
          new Subcommand("tx", () -> new TxCommand().arguments.command),
          new Subcommand("rx", () -> new RxCommand().arguments.command),
          new Subcommand("channel", () -> new ChannelCommand().arguments.command),
          new Subcommand("selftest", SelftestCommand.class),
          new Subcommand("lineup", LineupCommand.class),
          new Subcommand("bench", BenchCommand.class),
          new Subcommand("soak", SoakCommand.class));

  private record Subcommand(String name, Supplier<Object> definition) {
    Subcommand(String name, Class<?> annotated) {
      this(name, () -> annotated);
    }
  }

  private Main() {}

  public static void main(String[] args) {
    // No option takes a date, and loading the converters for them slows every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // Looking for Groovy would open every library.
    System.setProperty("picocli.disable.closures", "true");
    System.exit(commandLine(args).execute(args));
  }

  /** The parser for these arguments. It knows the named command alone, which starts faster. */
  static CommandLine commandLine(String... args) {
    CommandLine line = new CommandLine(root());
    for (Subcommand command : commandsFor(args)) {
      line.addSubcommand(command.name(), command.definition().get());
    }
    Reporter reporter = new Reporter();
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(reporter)
        .setExecutionExceptionHandler(reporter);
  }

  /** Made in code, for the same reason as {@link Arguments}. */
  private static CommandSpec root() {
    CommandSpec root =
        CommandSpec.create()
            .name("lincompex")
            .versionProvider(new Version())
            .scopeType(ScopeType.INHERIT);
    root.usageMessage().description("A Lincompex terminal (ITU-R F.1111) and its test bench.");
    return root.addOption(
            everywhere("-h", "--help", "Show this help message and exit.").usageHelp(true).build())
        .addOption(
            everywhere("-V", "--version", "Print version information and exit.")
                .versionHelp(true)
                .build());
  }

  private static OptionSpec.Builder everywhere(String letter, String name, String help) {
    return OptionSpec.builder(letter, name)
        .description(help)
        .type(boolean.class)
        .scopeType(ScopeType.INHERIT);
  }

  private static List<Subcommand> commandsFor(String... args) {
    for (Subcommand command : COMMANDS) {
      if (args.length > 0 && command.name().equals(args[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  /** A class of its own, since Java cannot archive a lambda for an interface this old. */
  private static final class Reporter
      implements IParameterExceptionHandler, IExecutionExceptionHandler {
    @Override
    public int handleParseException(ParameterException mistake, String[] args) {
      CommandLine line = mistake.getCommandLine();
      if (args.length == 0) {
        line.usage(line.getErr());
      } else {
        line.getErr().println("lincompex: " + UsageMistake.describe(mistake));
      }
      return CommandLine.ExitCode.USAGE;
    }

    /** A checked exception speaks to the user; any other is a bug, and keeps its stack trace. */
    @Override
    public int handleExecutionException(Exception failure, CommandLine line, ParseResult parsed)
        throws Exception {
      Exception cause = failure instanceof UncheckedIOException io ? io.getCause() : failure;
      if (cause == null || cause instanceof RuntimeException) {
        throw failure;
      }
      line.getErr().println("lincompex: " + cause.getMessage());
      return CommandLine.ExitCode.SOFTWARE;
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"lincompex " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
