package org.lincompex.bench.audio;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** What file names mean on the command line, and how messages speak of files. */
public final class FileNames {
  static final Path STANDARD_INPUT = Path.of("/dev/stdin");
  static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

  private FileNames() {}

  /**
   * Whether this descriptor of the process is a terminal; the JDK only tells of 0 and 1 at once.
   */
  public static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException unknown) {
      return false;
    }
  }

  static boolean isStandardStream(Path path) {
    return path.toString().equals("-");
  }

  /** Keeps a name, or bytes from a file, from breaking the line or steering the terminal. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder(text);
    for (int i = 0; i < shown.length(); i++) {
      if (Character.isISOControl(shown.charAt(i))) {
        shown.setCharAt(i, '?');
      }
    }
    return shown.toString();
  }

  /** One line such as "cannot write out.wav: no space left on device". */
  static IOException failure(String verb, String name, IOException cause) {
    String line =
        cause instanceof FormatException format
            ? format.about(name)
            : "cannot " + verb + " " + name + ": " + reason(cause);
    return new IOException(printable(line), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String text =
        String.valueOf(
            cause instanceof FileSystemException system ? system.getReason() : cause.getMessage());
    if (cause instanceof FileNotFoundException && text.endsWith(")")) {
      text = text.substring(text.lastIndexOf('(') + 1, text.length() - 1);
    }
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
  }
}
