package org.lincompex.bench.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.lincompex.bench.audio.TestFiles.SOUND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lincompex.bench.instrument.Signals;

class StereoTest {
  private static final double[] LATE = Signals.concat(new double[10_000], SOUND);
  private static final double[] EARLY = Signals.concat(SOUND, new double[10_000]);
  private static final double[] SILENCE = new double[LATE.length];
  private static final String QUESTION = "choose with --channel left or --channel right";

  @TempDir Path folder;

  @Test
  void takesTheChannelAskedFor() throws IOException {
    assertThat(fromFile(EARLY, LATE, StereoChannel.LEFT)).isEqualTo(EARLY);
    assertThat(fromFile(EARLY, LATE, StereoChannel.RIGHT)).isEqualTo(LATE);
  }

  @Test
  void readsMonoWhicheverChannelIsAskedFor() throws IOException {
    assertThat(read(TestFiles.clean(8000, 1, SOUND), StereoChannel.RIGHT)).isEqualTo(SOUND);
  }

  @Test
  void takesChannelsThatAreTheSameButForDither() throws IOException {
    assertThat(fromFile(LATE, LATE, null)).isEqualTo(LATE);
    assertThat(fromPipe(LATE, LATE)).isEqualTo(LATE);
    assertThat(fromFile(LATE, Signals.sum(Signals.sum(LATE, hiss(1)), towardsZero(LATE)), null))
        .isEqualTo(LATE);
  }

  @Test
  void takesCompandedChannelsThatAreOneStepApart() throws IOException {
    byte[] codes = {(byte) 0x9F, (byte) 0x9E, 0x40, 0x41};
    byte[] file =
        TestFiles.LITTLE.wav(
            TestFiles.LITTLE.format(7, 2, 8000, 8), TestFiles.LITTLE.chunk("data", codes));

    assertThat(read(file, null)).isEqualTo(read(file, StereoChannel.LEFT));
  }

  @Test
  void takesTheOnlyChannelWithSound() throws IOException {
    assertThat(fromFile(LATE, SILENCE, null)).isEqualTo(LATE);
    assertThat(fromFile(SILENCE, LATE, null)).isEqualTo(LATE);
    assertThat(fromPipe(LATE, SILENCE)).isEqualTo(LATE);
    assertThat(fromPipe(SILENCE, LATE)).isEqualTo(LATE);
  }

  @Test
  void takesHissForSilenceAndAFaintSoundForSound() throws IOException {
    assertThat(fromFile(hiss(30), LATE, null)).isEqualTo(LATE);
    assertThat(fromPipe(hiss(30), LATE)).endsWith(SOUND);
    assertThat(fromFile(SILENCE, hiss(1), null)).isEqualTo(hiss(1));
  }

  @Test
  void asksWhenTheChannelsDiffer() {
    double[] faint = Signals.amplified(EARLY, -50);

    assertThatIOException()
        .isThrownBy(() -> fromFile(EARLY, LATE, null))
        .withMessageEndingWith(QUESTION);
    assertThatIOException().isThrownBy(() -> fromPipe(EARLY, LATE)).withMessageEndingWith(QUESTION);
    assertThatIOException()
        .isThrownBy(() -> fromPipe(faint, hiss(30)))
        .withMessageEndingWith(QUESTION);
  }

  private static double[] hiss(int steps) {
    return new Random(2)
        .ints(LATE.length, -steps, steps + 1)
        .mapToDouble(i -> i / 32768.0)
        .toArray();
  }

  /** One step inwards, so that dither cannot pass full scale. */
  private static double[] towardsZero(double[] samples) {
    return IntStream.range(0, samples.length)
        .mapToDouble(i -> -Math.signum(samples[i]) / 32768)
        .toArray();
  }

  private double[] fromFile(double[] left, double[] right, StereoChannel channel)
      throws IOException {
    return read(TestFiles.clean(8000, 2, TestFiles.interleave(left, right)), channel);
  }

  private double[] read(byte[] bytes, StereoChannel channel) throws IOException {
    Path file = Files.write(folder.resolve("stereo.wav"), bytes);
    try (AudioReader reader = AudioReader.open(file, channel, warning -> {})) {
      return Clip.read(reader, 10).samples();
    }
  }

  private static double[] fromPipe(double[] left, double[] right) throws IOException {
    byte[] file = TestFiles.clean(8000, 2, TestFiles.interleave(left, right));
    return TestFiles.read(file, new ArrayList<>()).samples();
  }
}
