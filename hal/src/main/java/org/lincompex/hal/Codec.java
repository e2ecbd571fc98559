package org.lincompex.hal;

import java.io.IOException;

/** A stereo sound card, with the line on one channel and the radio on the other. */
public interface Codec {
  int RATE_HZ = 48_000;

  /**
   * Starts capture and playback. It may take long, and is tried again after each failure.
   *
   * @throws IOException with a message for the user, which names the device and the likely cause
   */
  CodecStream open() throws IOException;
}
