package org.lincompex.privacy;

import org.jspecify.annotations.Nullable;

/**
 * The privacy device, on which both ends must agree.
 *
 * @param key needed by {@link PrivacyMode#SPLIT} alone
 * @param stepMs how long each arrangement of the bands lasts
 */
public record PrivacySettings(PrivacyMode mode, @Nullable PrivacyKey key, int stepMs) {
  public static final int DEFAULT_STEP_MS = 250;
  public static final int SHORTEST_STEP_MS = 100;
  public static final int LONGEST_STEP_MS = 20_000;
  public static final PrivacySettings OFF =
      new PrivacySettings(PrivacyMode.OFF, null, DEFAULT_STEP_MS);

  public PrivacySettings {
    if (mode == PrivacyMode.SPLIT && key == null) {
      throw new IllegalArgumentException("split privacy needs a key");
    }
    if (stepMs < SHORTEST_STEP_MS || stepMs > LONGEST_STEP_MS) {
      throw new IllegalArgumentException(
          "the privacy step must be "
              + SHORTEST_STEP_MS
              + " to "
              + LONGEST_STEP_MS
              + " ms, not "
              + stepMs);
    }
  }
}
