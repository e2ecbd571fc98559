package org.lincompex.dsp;

/**
 * How many low bits the samples in a filter's window must drop, so that each keeps no more than
 * {@link #KEPT_BITS}. It rises at once, but can fall only when a whole window has been seen.
 */
final class SharedExponent {
  static final int KEPT_BITS = 14;

  private final int windowSamples;
  private int untilWindowEnds;
  private int droppedBits;

  /** Every bit of the magnitudes that have come since the window last began. */
  private int bitsSeen;

  SharedExponent(int windowSamples) {
    this.windowSamples = windowSamples;
    untilWindowEnds = windowSamples;
  }

  void copy(SharedExponent other) {
    untilWindowEnds = other.untilWindowEnds;
    droppedBits = other.droppedBits;
    bitsSeen = other.bitsSeen;
  }

  int droppedBits() {
    return droppedBits;
  }

  /** Takes a sample, and says whether that changed the exponent. */
  boolean take(int re, int im) {
    int seen = bitsSeen | Math.abs(re) | Math.abs(im);
    bitsSeen = seen;
    if (--untilWindowEnds == 0) {
      untilWindowEnds = windowSamples;
      bitsSeen = 0;
    } else if (fits(seen)) {
      return false;
    }
    int before = droppedBits;
    droppedBits = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(seen) - KEPT_BITS);
    return droppedBits != before;
  }

  /**
   * Takes samples up to and including the first that changes the exponent.
   *
   * @param parts the real and the imaginary part of each sample in turn
   * @return the number of that sample, or {@code to} if there is none
   */
  int takeUntilChange(int[] parts, int from, int to) {
    int next = takeWithinWindow(parts, from, to);
    while (next < to && !take(parts[2 * next], parts[2 * next + 1])) {
      next = takeWithinWindow(parts, next + 1, to);
    }
    return next;
  }

  /** Takes samples for as long as they fit and the window goes on, and says where it stopped. */
  private int takeWithinWindow(int[] parts, int from, int to) {
    int end = 2 * Math.min(to, from + untilWindowEnds - 1);
    int seen = bitsSeen;
    int at = 2 * from;
    for (; at < end; at += 2) {
      int wider = seen | Math.abs(parts[at]) | Math.abs(parts[at + 1]);
      if (!fits(wider)) {
        break;
      }
      seen = wider;
    }
    bitsSeen = seen;
    untilWindowEnds -= at / 2 - from;
    return at / 2;
  }

  private boolean fits(int magnitude) {
    return magnitude >> (droppedBits + KEPT_BITS) == 0;
  }
}
