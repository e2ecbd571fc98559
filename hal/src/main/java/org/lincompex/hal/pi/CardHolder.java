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

  private CardHolder() {}

  static Optional<String> of(Path proc, String card, String device) {
    for (String direction : List.of("c", "p")) {
      Path status =
          proc.resolve("asound/card" + card + "/pcm" + device + direction + "/sub0/status");
      Matcher owner = OWNER.matcher(text(status).orElse(""));
      if (owner.find()) {
        String process = "process " + owner.group(1);
        return Optional.of(
            text(proc.resolve(owner.group(1)).resolve("comm"))
                .map(name -> name + ", " + process)
                .orElse(process));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> text(Path file) {
    try {
      return Optional.of(Files.readString(file).strip());
    } catch (IOException absentOrHidden) {
      return Optional.empty();
    }
  }
}
