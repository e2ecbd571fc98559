package org.lincompex.privacy;

import java.util.Locale;

/** What is done to the voice band on the air. */
public enum PrivacyMode {
  OFF,
  /** The band is turned over. */
  INVERT,
  /** Five bands are exchanged and inverted, in a sequence drawn from a key. */
  SPLIT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
