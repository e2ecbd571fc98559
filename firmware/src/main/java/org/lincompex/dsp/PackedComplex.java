package org.lincompex.dsp;

import org.jetbrains.annotations.ApiStatus;

/**
 * Both parts of a complex number in one {@code long}, so that one addition or one product with a
 * real number serves the two. Each part of a result must still fit an {@code int}.
 */
@ApiStatus.Internal
public final class PackedComplex {
  private PackedComplex() {}

  public static long of(int re, int im) {
    return ((long) re << Integer.SIZE) + im;
  }

  /** The same for parts that fit an {@code int} but are still wide, which spares narrowing them. */
  public static long of(long re, long im) {
    return (re << Integer.SIZE) + im;
  }

  /** A negative low part has borrowed from the high one. */
  public static int re(long packed) {
    return (int) ((packed + (1L << (Integer.SIZE - 1))) >> Integer.SIZE);
  }

  public static int im(long packed) {
    return (int) packed;
  }

  /** The squared magnitude. */
  public static long power(long packed) {
    long re = re(packed);
    long im = im(packed);
    return re * re + im * im;
  }

  /** Multiplies by a {@link Decibels#gain}, and limits each part to full scale. */
  public static long amplify(long packed, long gain) {
    return of(Decibels.amplify(re(packed), gain), Decibels.amplify(im(packed), gain));
  }
}
