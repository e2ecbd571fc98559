package org.lincompex.bench.audio;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;

/** Builds audio files byte by byte, with none of the product's code. */
public final class TestFiles {
  public static final TestFiles LITTLE = new TestFiles(LITTLE_ENDIAN);
  public static final TestFiles BIG = new TestFiles(BIG_ENDIAN);

  /** Of odd length, and exact in 8 bits, so that every linear format can carry it unchanged. */
  public static final double[] SOUND =
      new Random(1).ints(5001, -128, 128).mapToDouble(value -> value / 128.0).toArray();

  private final ByteOrder order;

  private TestFiles(ByteOrder order) {
    this.order = order;
  }

  /** A plain 16-bit WAV file; with two channels, the samples alternate. */
  public static byte[] clean(int rateHz, int channels, double[] samples) {
    return LITTLE.wav(
        LITTLE.format(1, channels, rateHz, 16), LITTLE.chunk("data", LITTLE.integers(samples, 2)));
  }

  public static double[] interleave(double[] left, double[] right) {
    double[] both = new double[2 * left.length];
    for (int i = 0; i < left.length; i++) {
      both[2 * i] = left[i];
      both[2 * i + 1] = right[i];
    }
    return both;
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }

  public static byte[] text(String text) {
    return text.getBytes(ISO_8859_1);
  }

  static Clip read(byte[] file, List<String> warnings) throws IOException {
    try (AudioReader reader =
        AudioReader.open(new ByteArrayInputStream(file), "take", null, warnings::add)) {
      return Clip.read(reader, 60);
    }
  }

  byte[] number(long value, int bytes) {
    byte[] out = new byte[bytes];
    for (int i = 0; i < bytes; i++) {
      out[order == BIG_ENDIAN ? bytes - 1 - i : i] = (byte) (value >> (8 * i));
    }
    return out;
  }

  byte[] integers(double[] samples, int bytes) {
    return integers(samples, bytes, 8 * bytes, 0);
  }

  byte[] integers(double[] samples, int bytes, int bits, int offset) {
    ByteBuffer out = ByteBuffer.allocate(samples.length * bytes);
    for (double sample : samples) {
      out.put(number(Math.round(Math.scalb(sample, bits - 1)) + offset, bytes));
    }
    return out.array();
  }

  byte[] floats(double[] samples, int bytes) {
    ByteBuffer out = ByteBuffer.allocate(samples.length * bytes).order(order);
    for (double sample : samples) {
      if (bytes == 4) {
        out.putFloat((float) sample);
      } else {
        out.putDouble(sample);
      }
    }
    return out.array();
  }

  byte[] chunk(String tag, byte[] body) {
    return join(chunkOfLength(tag, body.length, body), new byte[body.length % 2]);
  }

  byte[] chunkOfLength(String tag, long statedBytes, byte[] body) {
    return join(text(tag), number(statedBytes, 4), body);
  }

  byte[] format(int code, int channels, long rateHz, int bits) {
    return chunk("fmt ", formatFields(code, channels, rateHz, (bits + 7) / 8, bits));
  }

  byte[] formatFields(int code, int channels, long rateHz, int slotBytes, int bits) {
    return join(
        number(code, 2),
        number(channels, 2),
        number(rateHz, 4),
        number(rateHz * channels * slotBytes, 4),
        number((long) channels * slotBytes, 2),
        number(bits, 2));
  }

  byte[] extensible(int code, int slotBytes, int validBits) {
    return chunk(
        "fmt ",
        join(
            formatFields(0xFFFE, 1, 8000, slotBytes, 8 * slotBytes),
            number(22, 2),
            number(validBits, 2),
            number(4, 4),
            number(code, 4),
            number(0, 2),
            number(0x10, 2),
            text("\200\0\0\252\0\070\233\161")));
  }

  byte[] wav(byte[]... chunks) {
    return chunk(order == BIG_ENDIAN ? "RIFX" : "RIFF", join(text("WAVE"), join(chunks)));
  }

  static byte[] rf64(long dataBytes, byte[] format, byte[] data) {
    byte[] sizes = join(new byte[8], LITTLE.number(dataBytes, 8), new byte[12]);
    return join(
        LITTLE.chunkOfLength("RF64", -1, text("WAVE")),
        LITTLE.chunk("ds64", sizes),
        format,
        LITTLE.chunkOfLength("data", -1, data));
  }

  /** The COMM chunk of a mono AIFF file at 8 kHz; AIFF-C adds a codec. */
  static byte[] common(long frames, int bits, String codec) {
    byte[] rate = text("\100\013\372\0\0\0\0\0\0\0");
    return BIG.chunk(
        "COMM",
        join(BIG.number(1, 2), BIG.number(frames, 4), BIG.number(bits, 2), rate, text(codec)));
  }

  static byte[] sound(int offset, byte[] data) {
    return BIG.chunk("SSND", join(BIG.number(offset, 4), new byte[4 + offset], data));
  }

  static byte[] form(String kind, byte[]... chunks) {
    return BIG.chunk("FORM", join(text(kind), join(chunks)));
  }

  byte[] au(int code, long statedBytes, byte[] data) {
    return join(
        number(0x2E736E64, 4),
        number(31, 4),
        number(statedBytes, 4),
        number(code, 4),
        number(8000, 4),
        number(1, 4),
        text("a note\0"),
        data);
  }
}
