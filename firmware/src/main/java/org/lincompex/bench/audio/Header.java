package org.lincompex.bench.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * What a file says of its samples.
 *
 * @param dataBytes their length, or {@link #UNKNOWN_LENGTH}
 */
record Header(Encoding encoding, ByteOrder order, int rateHz, int channels, long dataBytes) {
  static final long UNKNOWN_LENGTH = -1;

  private static final int LOWEST_RATE_HZ = 8000;
  private static final int HIGHEST_RATE_HZ = 192_000;
  private static final int ID3_HEADER_BYTES = 10;

  /** Reads the header of any supported kind, and leaves the source at the first sample. */
  static Header read(ByteSource source) throws IOException {
    boolean tagged = skipId3Tag(source);
    return switch (source.peekText(4)) {
      case "RIFF", "RIFX", "RF64", "BW64" -> WavHeader.read(source);
      case "FORM" -> AiffHeader.read(source);
      case ".snd", "dns.", ".sd\0", "\0ds." -> AuHeader.read(source);
      default ->
          throw tagged && !source.peekText(4).equals("fLaC")
              ? FormatException.foreign("MP3")
              : ForeignFormats.identify(source);
    };
  }

  /** Checks the limits on what a header gave. */
  static Header of(Encoding encoding, ByteOrder order, double rateHz, long channels, long dataBytes)
      throws FormatException {
    requireChannels(channels);
    long rounded = Math.round(rateHz);
    if (rounded < LOWEST_RATE_HZ || rounded > HIGHEST_RATE_HZ) {
      throw new FormatException(
          "has a sample rate of " + rounded + " Hz, and the limits are 8000 and 192000 Hz",
          rounded > 0 ? "sox " + FormatException.FILE + " -r 48000 converted.wav" : "");
    }
    return new Header(encoding, order, (int) rounded, (int) channels, dataBytes);
  }

  static void requireChannels(long channels) throws FormatException {
    if (channels == 0) {
      throw FormatException.damaged("it gives 0 channels");
    }
    if (channels > 2) {
      throw new FormatException(
          "has " + channels + " channels, and the limit is 2",
          "sox " + FormatException.FILE + " converted.wav remix 1");
    }
  }

  /**
   * A 32-bit length, unless it is what a recorder writes before it knows: 0, all ones, or the
   * nearly 2 GiB of sox (rounded to whole frames), arecord and GStreamer.
   */
  static long lengthOrUnknown(long bytes) {
    for (long placeholder :
        new long[] {0x7F00_0000L, 0x7FFF_0000L, 0x7FFF_F000L, 0x8000_0000L, 0xFFFF_FFFFL}) {
      if (Math.abs(bytes - placeholder) <= 64) {
        return UNKNOWN_LENGTH;
      }
    }
    return bytes <= 0 ? UNKNOWN_LENGTH : bytes;
  }

  int frameBytes() {
    return channels * encoding.bytes();
  }

  private static boolean skipId3Tag(ByteSource source) throws IOException {
    if (!source.peekText(3).equals("ID3")) {
      return false;
    }
    ByteBuffer tag = source.take(ID3_HEADER_BYTES, ByteOrder.BIG_ENDIAN);
    int bytes = 0;
    for (int i = ID3_HEADER_BYTES - 4; i < ID3_HEADER_BYTES; i++) {
      bytes = bytes << 7 | (tag.get(i) & 0x7F);
    }
    source.skip(bytes);
    return true;
  }
}
