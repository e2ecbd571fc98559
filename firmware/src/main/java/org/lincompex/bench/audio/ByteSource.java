package org.lincompex.bench.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The bytes of a file or a pipe, with a look at what comes next. */
final class ByteSource implements Closeable {
  static final int LONGEST_PEEK = 1 << 16;

  private final InputStream origin;
  private PushbackInputStream in;
  private long position;

  ByteSource(InputStream origin) {
    this.origin = origin;
    in = new PushbackInputStream(origin, LONGEST_PEEK);
  }

  long position() {
    return position;
  }

  /** The next bytes, or fewer at the end, which stay to be read. */
  byte[] peek(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    in.unread(bytes);
    return bytes;
  }

  String peekText(int count) throws IOException {
    return new String(peek(count), ISO_8859_1);
  }

  /** Exactly this many bytes of a header. */
  ByteBuffer take(int count, ByteOrder order) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw cutShort();
    }
    position += count;
    return ByteBuffer.wrap(bytes).order(order);
  }

  String takeTag() throws IOException {
    return tag(take(4, ByteOrder.BIG_ENDIAN), 0);
  }

  static String tag(ByteBuffer bytes, int offset) {
    return ISO_8859_1.decode(bytes.slice(offset, 4)).toString();
  }

  /** Passes over part of a header by reading it, since a pipe cannot seek. */
  void skip(long count) throws IOException {
    for (long left = count; left > 0; left -= LONGEST_PEEK) {
      take((int) Math.min(left, LONGEST_PEEK), ByteOrder.BIG_ENDIAN);
    }
  }

  /** Goes back to an earlier position, and says whether it could. */
  boolean rewind(long earlier) {
    if (!(origin instanceof FileInputStream file)) {
      return false;
    }
    try {
      file.getChannel().position(earlier);
    } catch (IOException pipe) {
      return false;
    }
    in = new PushbackInputStream(origin, LONGEST_PEEK);
    position = earlier;
    return true;
  }

  /** Takes what has arrived, so that live audio is not held up. Only the end cuts a frame. */
  int readFrames(byte[] bytes, int most, int frameBytes) throws IOException {
    int count = Math.max(0, in.read(bytes, 0, most));
    count += in.readNBytes(bytes, count, Math.floorMod(-count, frameBytes));
    position += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    origin.close();
  }

  private static FormatException cutShort() {
    return new FormatException("ends inside its header, before any audio");
  }
}
