package org.lincompex.hal.pi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks the kernel who has an ALSA device open, which Java Sound does not tell. */
final class CardHolder {
  private static final Pattern OWNER = Pattern.compile("owner_pid\\s*:\\s*(\\d+)");
  private static final Pattern PROCESS = Pattern.compile("Tgid:\\s*(\\d+)");

  private CardHolder() {}

  static Optional<String> of(Path proc, String card, String device) {
    for (String direction : List.of("c", "p")) {
      Path status =
          proc.resolve("asound/card" + card + "/pcm" + device + direction + "/sub0/status");
      Matcher owner = OWNER.matcher(text(status).orElse(""));
      if (owner.find()) {
        return Optional.of(processOf(proc, owner.group(1)));
      }
    }
    return Optional.empty();
  }

  /** What ALSA calls the owner is the thread that opened the device, which has its own name. */
  private static String processOf(Path proc, String thread) {
    Matcher group = PROCESS.matcher(text(proc.resolve(thread).resolve("status")).orElse(""));
    String pid = group.find() ? group.group(1) : thread;
    return text(proc.resolve(pid).resolve("comm")).map(name -> name + ", ").orElse("")
        + "process "
        + pid;
  }

  private static Optional<String> text(Path file) {
    try {
      return Optional.of(Files.readString(file).strip());
    } catch (IOException absentOrHidden) {
      return Optional.empty();
    }
  }
}
