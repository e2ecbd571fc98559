package org.lincompex.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lincompex.setup.SdCard.CONFIG_TXT;
import static org.lincompex.setup.SdCard.MIXER;
import static org.lincompex.setup.SdCard.SETTINGS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.config.InputPin;
import org.lincompex.config.KeyingSettings;

/** What setup finds, asks and writes, apart from config.txt. */
class SetupTest {
  private static final String WATCHDOG = "etc/systemd/system.conf.d/lincompex-watchdog.conf";

  private SdCard card;

  @BeforeEach
  void mount(@TempDir Path root) throws IOException {
    card = SdCard.at(root);
  }

  @ParameterizedTest
  @FieldSource("org.lincompex.config.schema.Keys#BOARDS")
  void withNoQuestionsEveryBoardIsLeftInStandbyAndTheServiceIsNotEnabled(String board)
      throws Exception {
    assertThat(card.setUp("--board " + board).out()).contains("keys nothing");
    assertThat(card.settings().board()).isEqualTo(board);
    assertThat(card.settings().modes().standby()).isTrue();
    assertThat(card.read(WATCHDOG)).contains("[Manager]\nRuntimeWatchdogSec=10\n");
    assertThat(card.contents().keySet()).noneMatch(name -> name.contains(".wants"));
  }

  @Test
  void withAStandbySwitchThatWouldOverruleTheSettingItWaitsForPtt() throws Exception {
    card.setUp("--board draws --set inputs.standby=6");
    assertThat(card.settings().keying().mode()).isEqualTo(KeyingSettings.Mode.HALF_DUPLEX);
    assertThat(card.settings().keying().source()).isEqualTo(KeyingSettings.Source.PTT);
  }

  @Test
  void aChangeFromAHalfDuplexProfileToADuplexOneKeysNothing() throws Exception {
    card.setUp("--board pc --set modes.standby=false");
    card.setUp("--board draws");
    assertThat(card.settings().modes().standby()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "true,  false, true,  'Reboot, and check', at the next boot",
    "true,  true,  true,  needs no reboot,     systemctl restart",
    "true,  true,  false, needs no reboot,     systemctl enable --now",
    "false, true,  false, Boot the card,       systemctl enable --now"
  })
  void itAsksForARebootOnlyIfAFileThatIsReadAtBootHasChanged(
      boolean runningSystem, boolean onlySettings, boolean enabled, String first, String second) {
    assertThat(Setup.nextSteps(runningSystem, onlySettings, enabled))
        .satisfiesExactly(
            step -> assertThat(step).contains(first), step -> assertThat(step).contains(second));
  }

  @Test
  void aTerminalThatIsInServiceIsNotPutInStandby() throws Exception {
    card.write("etc/systemd/system/multi-user.target.wants/lincompex.service", "");
    String before = card.read(SETTINGS);
    assertThat(card.setUp("--board hifiberry-dacplusadc").out()).contains("as soon as it runs");
    assertThat(card.read(SETTINGS)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          HiFiBerry    | DAC+ ADC                 | hifiberry-dacplusadc
          HiFiBerry    | DAC+ADC Pro              | hifiberry-dacplusadcpro
          Raspberry Pi | Raspberry Pi Codec Zero  | codec-zero
          """)
  void findsTheHatByItsEeprom(String vendor, String product, String board) throws Exception {
    card.write("proc/device-tree/hat/vendor", vendor + "\0");
    card.write("proc/device-tree/hat/product", product + "\0");
    assertThat(card.setUp("").out()).contains("EEPROM");
    assertThat(card.settings().board()).isEqualTo(board);
  }

  @Test
  void findsTheHatInTheCardListBesideHdmi() throws Exception {
    card.write(
        "proc/asound/cards",
        """
         0 [vc4hdmi        ]: vc4-hdmi - vc4-hdmi
                              vc4-hdmi
         1 [audioinjectorpi]: audioinjector-p - audioinjector-pi-soundcard
                              audioinjector-pi-soundcard
        """);
    card.setUp("");
    assertThat(card.settings().board()).isEqualTo("audioinjector-stereo");
  }

  @Test
  void onAMountedCardItGoesByTheOverlay() throws Exception {
    card.write(CONFIG_TXT, "dtoverlay=rpi-codeczero\n");
    card.setUp("");
    assertThat(card.settings().board()).isEqualTo("codec-zero");
  }

  @Test
  void withNoHatAndNoQuestionsItDoesNotGuess() throws IOException {
    Map<String, String> before = card.contents();
    SdCard.Run run = card.run("setup --yes", "");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("--board", "codec-zero");
    assertThat(card.contents()).isEqualTo(before);
  }

  @Test
  void asksForTheBoardAndTheKeyingAndShowsTheChangesFirst() throws Exception {
    card.setUp("--board mock");
    SdCard.Run run = card.run("setup", "nonsense\nDRAWS\r\n1\n\n\ny\n");
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out())
        .containsSubsequence(
            "Which board", "Give a number", "+ dtoverlay=draws", "Make these changes?", "Done.");
    assertThat(card.settings().keying().mode()).isEqualTo(KeyingSettings.Mode.HALF_DUPLEX);
    assertThat(card.settings().pins().inputs().get(InputPin.PTT).gpio()).isEqualTo(5);
    assertThat(card.settings().modes().standby()).isFalse();
  }

  @Test
  void aPcNeedsNoBootFilesAndIsAskedForItsSoundCards() throws Exception {
    Files.delete(card.root().resolve(CONFIG_TXT));
    assertThat(card.setUp("--board pc").out()).contains("cannot reach a desktop's sound server");
    card.plugInSoundCard(0, "Headset");
    card.plugInSoundCard(1, "CODEC");
    SdCard.Run run = card.run("setup", "\n\n\n\n1\n\nyes\n");
    assertThat(run.out()).doesNotContain("warning");
    assertThat(card.settings().audio().cards().lineIn().card()).isEqualTo("Headset");
    assertThat(card.settings().audio().cards().radioOut().card()).isEqualTo("CODEC");
    assertThat(card.settings().keying().mode()).isEqualTo(KeyingSettings.Mode.HALF_DUPLEX);
    assertThat(card.contents()).doesNotContainKeys(CONFIG_TXT, WATCHDOG, MIXER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "duplex\n", "duplex\ngpio\n\n", "duplex\ngpio\nno\n"})
  void withoutAYesNothingChanges(String typed) throws IOException {
    Map<String, String> before = card.contents();
    assertThat(card.run("setup --board draws", typed).code()).isEqualTo(1);
    assertThat(card.contents()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "board = 'mock' # mine\n[channel]\nsystem = 'C'\n[modes]\nnoise_reduction = true",
        "# mine\r\nchannel.system = 'C'\r\nmodes.noise_reduction = true\r\n",
        "\u00EF\u00BB\u00BF# mine\n[ Channel ]\n  System='C'\n[MODES] # x\nnoise-reduction = true\n"
      })
  void theUsersSettingsAndCommentsStay(String text) throws Exception {
    card.write(SETTINGS, text);
    card.setUp("--board draws");
    assertThat(card.read(SETTINGS)).contains("# mine");
    assertThat(card.settings().board()).isEqualTo("draws");
    assertThat(card.settings().channel().system()).hasToString("C");
    assertThat(card.settings().modes().noiseReduction()).isTrue();
    assertThat(card.settings().modes().standby()).isTrue();
  }

  @Test
  void settingsSavedAsUtf16AreEditedToo() throws Exception {
    card.write(SETTINGS, new String("[channel]\r\nsystem = 'C'".getBytes(UTF_16), ISO_8859_1));
    card.setUp("--board draws");
    assertThat(card.settings().channel().system()).hasToString("C");
    assertThat(card.settings().board()).isEqualTo("draws");
  }

  @ParameterizedTest
  @ValueSource(strings = {"modes = { noise_reduction = true }\n", "[channel]\nsystem = 'E'\n"})
  void settingsThatItCannotEditOrThatAreWrongStopIt(String text) throws IOException {
    card.write(SETTINGS, text);
    Map<String, String> before = card.contents();
    SdCard.Run run = card.run("setup --yes --board draws", "");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("lincompex.toml");
    assertThat(card.contents()).isEqualTo(before);
  }

  @Test
  void thePrivacyKeyIsNeitherShownNorLaidOpen() throws Exception {
    Path file = card.root().resolve(SETTINGS);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    SdCard.Run run =
        card.setUp("--board draws --set privacy.mode=split --set privacy.key=se\"same");
    assertThat(run.out()).doesNotContain("same\"");
    assertThat(card.read(SETTINGS)).contains("key = \"se\\\"same\"");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void theMixerFileFollowsTheBoardAndItsCard() throws IOException {
    card.setUp("--board codec-zero");
    assertThat(card.read(MIXER)).contains("\ncard Zero,IQaudIOCODEC\n", "'AUX Jack Switch'");
    card.setUp("--board draws");
    card.setUp("--set audio.device=udrc");
    assertThat(card.read(MIXER)).contains("\ncard udrc\n").doesNotContain("AUX");
    card.setUp("--undo");
    assertThat(card.contents().keySet()).noneMatch(name -> name.matches(".*(mixer|watchdog).*"));
  }

  @Test
  void anEditedMixerFileIsNeverLost() throws IOException {
    card.setUp("--board draws");
    String edited = card.read(MIXER).replace("'PCM' 0dB", "'PCM' -6dB");
    card.write(MIXER, edited);
    card.setUp("--board draws");
    assertThat(card.read(MIXER)).isEqualTo(edited);
    card.setUp("--board codec-zero");
    assertThat(card.read(MIXER + ".old")).isEqualTo(edited);
  }

  @Test
  void undoLeavesTheTerminalInStandby() throws Exception {
    card.setUp("--board draws");
    card.setUp("--undo");
    assertThat(card.settings().modes().standby()).isTrue();
    assertThat(card.setUp("--undo").out()).contains("nothing to undo");
  }

  @Test
  void aRootThatIsNotThereIsNamed() {
    SdCard.Run run = new SdCard(card.root().resolve("absent")).run("setup --yes --board mock", "");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("--root", "absent");
  }
}
