package org.lincompex.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;

/** A command whose arguments are declared in code. */
abstract class FileCommand implements Callable<Integer> {
  final Arguments arguments = new Arguments();
  private final String description;

  FileCommand(String description) {
    this.description = description;
  }

  @Override
  public abstract Integer call() throws IOException;

  /** The command as picocli wants it. */
  CommandSpec spec() {
    CommandSpec command = CommandSpec.wrapWithoutInspection(this);
    command.usageMessage().description(description).sortOptions(false);
    return arguments.addTo(command);
  }
}
