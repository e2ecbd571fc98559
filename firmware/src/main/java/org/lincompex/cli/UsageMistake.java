package org.lincompex.cli;

import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts a mistake on the command line into one line, in the user's words and not the parser's. */
final class UsageMistake {
  private UsageMistake() {}

  static String describe(ParameterException mistake) {
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      return describeUnmatched(unmatched);
    }
    ArgSpec argument = mistake.getArgSpec();
    if (mistake.getCause() instanceof TypeConversionException && argument != null) {
      String name =
          argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
      String wanted = wantedBy(argument);
      if (!wanted.isEmpty()) {
        return name + " takes " + wanted + ", not '" + mistake.getValue() + "'";
      }
    }
    return String.valueOf(mistake.getMessage());
  }

  /** Only the first word is repeated: the next may be a privacy key behind a misspelt option. */
  private static String describeUnmatched(UnmatchedArgumentException mistake) {
    CommandSpec command = mistake.getCommandLine().getCommandSpec();
    String word = mistake.getUnmatched().get(0);
    String what =
        mistake.isUnknownOption()
            ? "unknown option '" + word.split("=", 2)[0] + "'"
            : (command.subcommands().isEmpty() ? "unexpected argument '" : "unknown command '")
                + word
                + "'";
    List<String> near = mistake.getSuggestions();
    boolean guess = !near.isEmpty() && mistake.isUnknownOption();
    return what
        + (guess
            ? "; did you mean " + String.join(" or ", near) + "?"
            : "; see " + command.qualifiedName() + " --help");
  }

  private static String wantedBy(ArgSpec argument) {
    Class<?> type = argument.auxiliaryTypes()[0];
    if (type.isEnum()) {
      return "one of " + String.join(", ", argument.completionCandidates());
    }
    if (List.of(double.class, Double.class).contains(type)) {
      return "a number";
    }
    return List.of(int.class, Integer.class, long.class, Long.class).contains(type)
        ? "a whole number"
        : "";
  }
}
