package org.lincompex.privacy;

/** The arrangements that a key gives. Any step can be found at once, so a restart costs nothing. */
final class ArrangementSequence {
  private static final Arrangement[] USABLE = Arrangement.usable();

  private final long seed;

  ArrangementSequence(PrivacyKey key) {
    seed = key.seed();
  }

  /** The mixing is that of the SplitMix64 generator. Steps before the first are negative. */
  Arrangement at(long step) {
    long mixed = seed + step * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return USABLE[Math.floorMod(mixed ^ (mixed >>> 31), USABLE.length)];
  }
}
