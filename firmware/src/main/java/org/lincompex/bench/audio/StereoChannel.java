package org.lincompex.bench.audio;

import java.util.Locale;

/** A side of a stereo recording. */
public enum StereoChannel {
  LEFT,
  RIGHT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
