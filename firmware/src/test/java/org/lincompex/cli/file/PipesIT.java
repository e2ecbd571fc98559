package org.lincompex.cli.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.bench.audio.Clip;
import org.lincompex.bench.audio.Encoding;
import org.lincompex.bench.instrument.Signals;

/** The file commands as processes: pipes, signals, locales and limits. Needs sox. */
@Timeout(120)
class PipesIT {
  @TempDir Path folder;

  @BeforeEach
  void writeInput() throws IOException {
    new Clip(Signals.tone(1000, -27, 20), 8000).write(folder.resolve("in.wav"), Encoding.PCM_16);
  }

  @Test
  void pipesCarryTheSameSamplesAsFiles() throws Exception {
    shell(
        """
        lincompex tx in.wav air.wav && lincompex rx air.wav clean.wav && sox clean.wav clean.raw
        sox in.wav -t aiff - | lincompex tx - - | lincompex rx - - | sox -t wav - piped.raw
        """);

    assertThat(folder.resolve("piped.raw")).hasSameBinaryContentAs(folder.resolve("clean.raw"));
  }

  /** The launcher lets Java make vector code on trust, and its first compiler makes none. */
  @Test
  void theFastestCodeGivesTheSameSamplesAsThePlainest() throws Exception {
    new Clip(Signals.noise(-27, 300, 1), 8000).write(folder.resolve("in.wav"), Encoding.FLOAT_32);

    shell(
        """
        (export JDK_JAVA_OPTIONS=-Xbatch; lincompex tx in.wav fast.wav)
        (export JDK_JAVA_OPTIONS=-XX:TieredStopAtLevel=1; lincompex tx in.wav plain.wav)
        """);

    assertThat(folder.resolve("fast.wav")).hasSameBinaryContentAs(folder.resolve("plain.wav"));
  }

  @Test
  void aRedirectedOutputGetsItsLengthUnlessItIsAppendedTo() throws Exception {
    shell(
        """
        lincompex channel in.wav - > redirected.wav
        lincompex channel in.wav - >> appended.wav
        mkfifo fifo; lincompex channel in.wav fifo & cat fifo > streamed.wav
        """);

    assertThat(folder.resolve("redirected.wav")).hasSameBinaryContentAs(folder.resolve("in.wav"));
    assertThat(folder.resolve("appended.wav"))
        .hasSameBinaryContentAs(folder.resolve("streamed.wav"))
        .hasSize(Files.size(folder.resolve("in.wav")));
  }

  @Test
  void takesSpacesAndAccentsInTheCLocale() throws Exception {
    String printed =
        shell(
            """
            mv in.wav 'señal de prueba.wav'
            LC_ALL=C lincompex tx 'señal de prueba.wav' 'déjà émis.wav' && ls
            rm ./*.wav
            """);

    assertThat(printed.lines()).containsExactly("déjà émis.wav", "señal de prueba.wav");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lincompex tx in.wav $name",
        "lincompex demo --output=$name",
        "lincompex run --board mock --line-in in.wav --radio-out $name",
        "mkdir $name; (cd $name; lincompex tx ../in.wav out.wav); rmdir $name"
      })
  void aNameInLatin1IsRefusedAndNeverChanged(String command) throws Exception {
    String printed = shell("export LC_ALL=C.UTF-8; name=$(printf 'bl\\374te')\n" + command);

    assertThat(printed).contains("may be Latin-1: rename it").hasLineCount(1);
    assertThat(folder.toFile().list()).containsExactly("in.wav");
  }

  @ParameterizedTest
  @ValueSource(strings = {"flac", "ogg", "gsm", "ul", "wav -e ima-adpcm"})
  void readsOtherFormatsWholeWhateverTheyAreCalled(String form) throws Exception {
    String printed =
        shell(
            """
            set -- %s; name="./-a 'b' \\$(touch c); *.$1"; shift
            sox -V1 in.wav --no-glob -t "${name##*.}" "$@" "$name"
            lincompex channel "$name" out.wav && soxi -D out.wav
            """
                .formatted(form));

    assertThat(Double.parseDouble(printed)).isBetween(20.0, 20.1);
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"flac", "ogg"})
  void refusesACompressedFileThatHasLostItsEnd(String suffix) throws Exception {
    String printed =
        shell(
            """
            sox in.wav whole.%1$s; head -c $(($(wc -c < whole.%1$s) * 3 / 4)) whole.%1$s > cut.%1$s
            lincompex tx cut.%1$s out.wav
            """
                .formatted(suffix));

    assertThat(printed).containsPattern("^lincompex: cut.* (is cut short|could not read whole)");
    assertThat(folder.resolve("out.wav")).doesNotExist();
  }

  @Test
  void refusesToWriteOverItsStandardInput() throws Exception {
    assertThat(shell("lincompex tx - in.wav < in.wav; echo $?"))
        .endsWith("same file as the input: give it another name\n1\n");
  }

  @Test
  void aClosedPipeGetsOneLine() throws Exception {
    assertThat(shell("lincompex tx in.wav - | head -c 100 > /dev/null"))
        .isEqualTo("lincompex: cannot write standard output: broken pipe\n");
  }

  @Test
  void runningOutOfRoomKeepsTheOldFile() throws Exception {
    assertThat(
            shell(
                "echo old > out.wav; (ulimit -f 100; lincompex tx in.wav out.wav); ls -A; cat out.wav"))
        .isEqualTo("lincompex: cannot write out.wav: file too large\nin.wav\nout.wav\nold\n");
  }

  @Test
  void aSignalLeavesNothingBehind() throws Exception {
    // The pipe holds less than is written, so the command is well under way when head returns.
    String printed =
        shell(
            """
            mkfifo fifo; "$LAUNCHER" tx fifo out.wav & exec 3> fifo
            head -c 200000 in.wav >&3
            ls -A | grep -c part; kill $!; wait $!; ls -A
            """);

    assertThat(printed.lines()).containsExactly("1", "fifo", "in.wav");
  }

  private String shell(String script) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("sh").directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("LAUNCHER", System.getProperty("lincompex.launcher"));
    Process process = builder.start();
    try (var in = process.getOutputStream()) {
      in.write(("lincompex() { \"$LAUNCHER\" \"$@\"; }\n{\n" + script + "\n}\n").getBytes(UTF_8));
    }
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return printed;
  }
}
