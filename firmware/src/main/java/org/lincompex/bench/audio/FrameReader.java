package org.lincompex.bench.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.function.Consumer;

/** Reads the frames after a header, and notices where a file's length is not what it claims. */
final class FrameReader {
  /** With few blocks in a file, Java does not stop to compile the code that moves them. */
  static final int BLOCK_FRAMES = 32_768;

  /** Fewer bytes than this after the audio are padding or a tag, whatever they look like. */
  private static final int TRAILER_BYTES = 512;

  private final ByteSource source;
  private final Header header;
  private final Consumer<String> warnings;
  private final ByteBuffer block;
  private long bytesRead;
  private boolean ended;

  FrameReader(ByteSource source, Header header, Consumer<String> warnings) {
    this.source = source;
    this.header = header;
    this.warnings = warnings;
    block = ByteBuffer.allocate(BLOCK_FRAMES * header.frameBytes()).order(header.order());
  }

  /** The frames of the last read. */
  ByteBuffer block() {
    return block;
  }

  /** Reads up to this many frames into the block; 0 at the end. */
  int read(int mostFrames) throws IOException {
    if (ended) {
      return 0;
    }
    int frameBytes = header.frameBytes();
    long wanted = (long) Math.min(mostFrames, BLOCK_FRAMES) * frameBytes;
    if (isLengthKnown()) {
      wanted = Math.min(wanted, (header.dataBytes() - bytesRead) / frameBytes * frameBytes);
    }
    int count = wanted == 0 ? 0 : source.readFrames(block.array(), (int) wanted, frameBytes);
    bytesRead += count;
    if (count >= frameBytes && !(count == 1 && endsInPadding(count))) {
      return (endsInPadding(count) ? count - 1 : count) / frameBytes;
    }
    ended = true;
    if (wanted == 0) {
      warnOfMoreAudio();
    } else if (isLengthKnown()) {
      warnings.accept(
          "is cut short: read " + duration(bytesRead) + " of " + duration(header.dataBytes()));
    }
    return 0;
  }

  String duration(long bytes) {
    double seconds = bytes / (double) header.frameBytes() / header.rateHz();
    return String.format(Locale.ROOT, "%.3f s", seconds);
  }

  private boolean isLengthKnown() {
    return header.dataBytes() != Header.UNKNOWN_LENGTH;
  }

  /** The zero that pads a piped file to an even length would be a full-scale click in 8 bits. */
  private boolean endsInPadding(int count) throws IOException {
    return header.frameBytes() == 1
        && header.encoding() != Encoding.PCM_8
        && !isLengthKnown()
        && bytesRead % 2 == 0
        && block.get(count - 1) == 0
        && source.peek(1).length == 0;
  }

  /** A recorder that was killed may have updated its header some time before. */
  private void warnOfMoreAudio() throws IOException {
    String rest = source.peekText(TRAILER_BYTES);
    if (rest.length() == TRAILER_BYTES && !rest.matches("(?s).?([A-Za-z_][\\w ]{3}|ID3|TAG).*")) {
      warnings.accept(
          "goes on after the "
              + duration(bytesRead)
              + " that its header gives; sox --ignore-length can recover the rest");
    }
  }
}
