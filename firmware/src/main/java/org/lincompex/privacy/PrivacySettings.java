package org.lincompex.privacy;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lincompex.air.LincompexSystem;
import org.lincompex.air.Scrambler;

/**
 * The privacy device, on which both ends must agree.
 *
 * @param key needed by {@link PrivacyMode#SPLIT} alone
 * @param stepMs how long each arrangement of the bands lasts
 */
public record PrivacySettings(PrivacyMode mode, @Nullable PrivacyKey key, int stepMs) {
  public static final int DEFAULT_STEP_MS = 500;
  public static final int SHORTEST_STEP_MS = 100;
  public static final int LONGEST_STEP_MS = 2000;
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

  /** How long the sequence of split takes to come round. */
  public int roundMs() {
    return ArrangementSequence.STEPS * stepMs;
  }

  /** A new device for a transmitter, or null when privacy is off. */
  public @Nullable SendingScrambler scrambler(LincompexSystem system) {
    Scrambler device = device(system, BandSplitter.Direction.TO_AIR);
    return device == null ? null : new SendingScrambler(device);
  }

  /** A new device for a receiver, or null when privacy is off. */
  public @Nullable Scrambler descrambler(LincompexSystem system) {
    return device(system, BandSplitter.Direction.FROM_AIR);
  }

  private @Nullable Scrambler device(LincompexSystem system, BandSplitter.Direction direction) {
    return switch (mode) {
      case OFF -> null;
      case INVERT -> new BandInverter();
      case SPLIT -> new BandSplitter(system, Objects.requireNonNull(key), stepMs, direction);
    };
  }
}
