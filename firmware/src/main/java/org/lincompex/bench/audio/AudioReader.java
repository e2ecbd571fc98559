package org.lincompex.bench.audio;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Streams one channel of a WAV, AIFF or AU recording, as samples from -1 to 1. Each exception and
 * warning is one line for the user that names the file.
 */
public final class AudioReader implements Closeable {
  private final String name;
  private final Consumer<String> warnings;
  private final ByteSource source;
  private final Header header;
  private final FrameReader frames;
  private final SampleDecoder decoder;
  private final @Nullable StereoChannel channel;
  private final StereoSurvey survey;
  private final double[] right = new double[FrameReader.BLOCK_FRAMES];
  private long framesRead;
  private boolean clipped;

  private AudioReader(
      InputStream in, String name, @Nullable StereoChannel channel, Consumer<String> warnings)
      throws IOException {
    this.name = name;
    this.warnings = text -> warnings.accept(FileNames.printable(name + " " + text));
    source = new ByteSource(in);
    header = Header.read(source);
    frames = new FrameReader(source, header, this.warnings);
    decoder = new SampleDecoder(header);
    survey = new StereoSurvey(header.encoding());
    this.channel = header.channels() == 1 ? StereoChannel.LEFT : channel;
  }

  /**
   * Opens a file, or standard input for "-".
   *
   * @param channel of a stereo recording; null takes the one with sound, and fails if they differ
   */
  public static AudioReader open(
      Path path, @Nullable StereoChannel channel, Consumer<String> warnings) throws IOException {
    if (FileNames.isStandardStream(path)) {
      if (FileNames.isTerminal(0)) {
        throw new IOException("standard input is a terminal: pipe audio in, or name a file");
      }
      return open(System.in, "standard input", channel, warnings);
    }
    AudioReader reader = open(stream(path), path.toString(), channel, warnings);
    if (reader.channel != null || !Files.isRegularFile(path)) {
      return reader;
    }
    // A file can be heard out first, so that the choice is right from its first sample.
    reader.close();
    try (AudioReader trial = open(stream(path), path.toString(), null, unheard -> {})) {
      double[] scratch = new double[FrameReader.BLOCK_FRAMES];
      int count;
      do {
        count = trial.read(scratch);
      } while (count > 0);
      return open(stream(path), path.toString(), trial.survey.choice(true), warnings);
    }
  }

  /** Reads from a stream, which it then owns, and calls it by this name in messages. */
  public static AudioReader open(
      InputStream in, String name, @Nullable StereoChannel channel, Consumer<String> warnings)
      throws IOException {
    try {
      return new AudioReader(in, name, channel, warnings);
    } catch (IOException e) {
      in.close();
      throw FileNames.failure("read", name, e);
    }
  }

  /** What messages call the input. */
  public String name() {
    return FileNames.printable(name);
  }

  public int rateHz() {
    return header.rateHz();
  }

  public Encoding encoding() {
    return header.encoding();
  }

  /** The length that the header gives, if any. A file that was cut short has less. */
  public OptionalLong frames() {
    return header.dataBytes() == Header.UNKNOWN_LENGTH
        ? OptionalLong.empty()
        : OptionalLong.of(header.dataBytes() / header.frameBytes());
  }

  /** Reads at least one sample and says how many, or -1 at the end. */
  public int read(double[] samples) throws IOException {
    try {
      int count = frames.read(samples.length);
      if (channel != null) {
        decode(channel, samples, count);
      } else {
        decode(StereoChannel.LEFT, samples, count);
        decode(StereoChannel.RIGHT, right, count);
        survey.add(samples, right, count);
        if (survey.choice(count == 0) == StereoChannel.RIGHT) {
          System.arraycopy(right, 0, samples, 0, count);
        }
      }
      framesRead += count;
      return count == 0 ? -1 : count;
    } catch (IOException e) {
      throw FileNames.failure("read", name, e);
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private static InputStream stream(Path path) throws IOException {
    try {
      return new FileInputStream(path.toFile());
    } catch (IOException e) {
      throw FileNames.failure("read", path.toString(), e);
    }
  }

  private void decode(StereoChannel side, double[] samples, int count) throws FormatException {
    decoder.decode(frames.block(), side == StereoChannel.LEFT ? 0 : 1, samples, count);
    if (header.encoding().isFloat()) {
      for (int i = 0; i < count; i++) {
        if (!(Math.abs(samples[i]) <= 1)) {
          samples[i] = clip(samples[i], framesRead + i);
        }
      }
    }
  }

  private double clip(double sample, long frame) throws FormatException {
    if (!Double.isFinite(sample)) {
      String kind =
          Double.isNaN(sample) ? "a sample that is not a number (NaN)" : "an infinite sample";
      throw new FormatException("has " + kind + " at " + time(frame));
    }
    if (!clipped) {
      clipped = true;
      warnings.accept("passes full scale, first at " + time(frame) + ", and is clipped there");
    }
    return Math.signum(sample);
  }

  private String time(long frame) {
    return frames.duration(frame * header.frameBytes());
  }
}
