package org.lincompex.setup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus;
import org.lincompex.config.Cautions;
import org.lincompex.config.ConfigException;
import org.lincompex.config.Settings;
import org.lincompex.setup.system.BootConfig;
import org.lincompex.setup.system.RtpAccess;
import org.lincompex.setup.system.SystemRoot;

/** Sets a system up for a board, or takes that back. */
@ApiStatus.Internal
public final class Setup {
  /** A Pi's watchdog counts to 15 s at most. */
  private static final String WATCHDOG =
      """
      # Written by `lincompex setup`. If the kernel hangs, the Pi resets itself, which turns PTT off.
      [Manager]
      RuntimeWatchdogSec=10
      """;

  private final SystemRoot root;
  private final Dialogue dialogue;

  public Setup(SystemRoot root, Dialogue dialogue) {
    this.root = root;
    this.dialogue = dialogue;
  }

  /**
   * Returns false if the user declined the changes.
   *
   * @param given settings from the command line, by names such as {@code board}
   */
  public boolean apply(Map<String, String> given) throws ConfigException, IOException {
    SettingsDraft draft = new SettingsDraft(root.path(SystemRoot.SETTINGS));
    given.forEach(draft::set);
    if (!draft.isSetNow("board")) {
      draft.set("board", BoardChoice.settle(root, draft.inFile("board"), dialogue));
    }
    draft.set("board", draft.settings().board());
    // The user hears of a missing or damaged config.txt before any more questions.
    BootFile.written(root, draft.settings());
    KeyingChoice.settle(root, draft, dialogue);
    if (dialogue.mayAsk()) {
      PttChoice.ask(root, draft, dialogue);
      CardChoice.ask(root, draft, dialogue);
    }

    Settings settings = draft.settings();
    List<FileChange> changes = changesFor(settings, draft);
    Stream.of(
            Cautions.about(settings),
            BootFile.clashes(root, settings),
            PttFiles.warnings(root, settings.ptt()),
            RtpAccess.obstacle(settings.rtp()).stream().toList(),
            CardChoice.warnings(settings))
        .flatMap(List::stream)
        .forEach(warning -> dialogue.say("warning: " + warning));
    if (changes.isEmpty()) {
      dialogue.say("Nothing needs changing. " + KeyingChoice.inWords(settings));
      return true;
    }
    if (!isAgreed(changes)) {
      return false;
    }
    Path settingsFile = root.path(SystemRoot.SETTINGS);
    try (FileChanges files = new FileChanges(changes)) {
      files.writeDrafts();
      Optional<Path> settingsDraft = files.draftOf(settingsFile);
      if (settingsDraft.isPresent()) {
        draft.verify(settingsDraft.get());
      }
      files.putInPlace();
    }
    sayWhatComesNext(settings, changes.stream().allMatch(each -> each.file().equals(settingsFile)));
    return true;
  }

  /** Returns false if the user declined. The settings stay, since the defaults would key. */
  public boolean undo() throws IOException {
    List<FileChange> all = new ArrayList<>(BootFile.removed(root));
    all.addAll(MixerFile.removed(root));
    all.addAll(PttFiles.removed(root));
    all.add(FileChange.removing(root.path(SystemRoot.RTP_DROP_IN)));
    all.add(FileChange.removing(root.path(SystemRoot.WATCHDOG)));
    List<FileChange> changes = all.stream().filter(FileChange::isNeeded).toList();
    if (changes.isEmpty()) {
      dialogue.say("There is nothing to undo.");
      return true;
    }
    if (!isAgreed(changes)) {
      return false;
    }
    try (FileChanges files = new FileChanges(changes)) {
      files.writeDrafts();
      files.putInPlace();
    }
    dialogue.say("Undone, from the next boot. The settings in " + SystemRoot.SETTINGS + " stay.");
    if (root.startsTerminalAtBoot()) {
      dialogue.say("The service still starts at boot: sudo systemctl disable --now lincompex");
    }
    return true;
  }

  /** The settings come first, so that no other file is ever ahead of a change to standby. */
  private List<FileChange> changesFor(Settings settings, SettingsDraft draft) throws IOException {
    List<FileChange> changes = new ArrayList<>();
    changes.add(draft.change());
    changes.addAll(MixerFile.written(root, settings));
    changes.addAll(PttFiles.written(root, settings.ptt()));
    changes.add(
        FileChange.toTextIfAny(
            root.path(SystemRoot.RTP_DROP_IN), RtpAccess.dropIn(settings.rtp())));
    if (BootConfig.find(root).isPresent()) {
      changes.add(FileChange.toText(root.path(SystemRoot.WATCHDOG), WATCHDOG));
    }
    changes.addAll(BootFile.written(root, settings));
    return changes.stream().filter(FileChange::isNeeded).toList();
  }

  private boolean isAgreed(List<FileChange> changes) throws IOException {
    changes.forEach(change -> change.shown().forEach(dialogue::say));
    boolean agreed = dialogue.agrees("Make these changes?");
    if (!agreed) {
      dialogue.say("Nothing was changed.");
    }
    return agreed;
  }

  private void sayWhatComesNext(Settings settings, boolean onlySettings) {
    dialogue.say("Done. " + KeyingChoice.inWords(settings));
    nextSteps(root.isRunningSystem(), onlySettings, root.startsTerminalAtBoot())
        .forEach(dialogue::say);
  }

  /** The terminal reads its settings when it starts, and every other file is read at boot. */
  static List<String> nextSteps(boolean runningSystem, boolean onlySettings, boolean enabled) {
    String check = "check it with: sudo lincompex doctor";
    String start = "Once it is wired, start it with: sudo systemctl enable --now lincompex";
    if (runningSystem && onlySettings) {
      return List.of(
          "This change needs no reboot. You can " + check,
          enabled ? "Put it into force with: sudo systemctl restart lincompex" : start);
    }
    return List.of(
        (runningSystem ? "Reboot" : "Boot the card") + ", and " + check,
        enabled
            ? "The service is enabled, so it starts with these settings at the next boot."
            : start);
  }
}
