package org.lincompex.bench.audio;

import java.io.IOException;
import java.util.List;

/** Names what a file is when it is none of the supported kinds. */
final class ForeignFormats {
  private record Signature(int offset, String bytes, String format) {}

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature(0, "fLaC", "FLAC"),
          new Signature(28, "OpusHead", "Ogg Opus"),
          new Signature(29, "vorbis", "Ogg Vorbis"),
          new Signature(0, "OggS", "Ogg"),
          new Signature(4, "ftyp", "MP4 or M4A"),
          new Signature(0, "\032E\337\243", "Matroska or WebM"),
          new Signature(0, "0&\262u", "WMA"),
          new Signature(0, "caff", "CAF"),
          new Signature(0, "riff", "Wave64"),
          new Signature(0, "wvpk", "WavPack"),
          new Signature(0, "#!AMR", "AMR"),
          new Signature(0, "NIST_1A", "NIST SPHERE"));

  private static final int SNIFFED_BYTES = 4096;

  private ForeignFormats() {}

  static FormatException identify(ByteSource source) throws IOException {
    String start = source.peekText(SNIFFED_BYTES);
    if (start.isEmpty()) {
      return new FormatException("is empty");
    }
    for (Signature signature : SIGNATURES) {
      if (start.startsWith(signature.bytes(), signature.offset())) {
        return FormatException.foreign(signature.format());
      }
    }
    if (isMpegFrame(start)) {
      int layer = start.charAt(1) >> 1 & 3;
      return FormatException.foreign(layer == 0 ? "AAC" : layer == 1 ? "MP3" : "MP2");
    }
    if (start.startsWith("PK\003\004") || start.startsWith("\037\213\010")) {
      return new FormatException("is a zip or gzip archive: unpack it first");
    }
    if (start.chars().allMatch(c -> (c >= ' ' && c < 0x7F) || Character.isWhitespace(c))) {
      return new FormatException("is text, not audio");
    }
    return new FormatException(
        "has no WAV, AIFF or AU header, so it may be raw, headerless audio",
        "sox -t raw -r 8000 -e signed -b 16 -c 1 "
            + FormatException.FILE
            + " converted.wav (with its own rate and encoding)");
  }

  /** Raw audio often begins with -1 or -2, which are all ones too: hence the further checks. */
  private static boolean isMpegFrame(String start) {
    if (start.length() < 4 || start.charAt(0) != 0xFF || start.charAt(1) < 0xE0) {
      return false;
    }
    boolean layerOne = (start.charAt(1) >> 1 & 3) == 3;
    return !layerOne && start.charAt(2) >> 4 != 0xF && start.charAt(2) != 0;
  }
}
