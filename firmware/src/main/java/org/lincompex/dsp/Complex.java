package org.lincompex.dsp;

/** A complex sample that blocks change in place, so that none is allocated while audio runs. */
public final class Complex {
  public int re;
  public int im;

  public void set(int newRe, int newIm) {
    re = newRe;
    im = newIm;
  }

  /** Multiplies by a {@link Decibels#gain}, and limits each part to full scale. */
  public void amplify(long gain) {
    set(Decibels.amplify(re, gain), Decibels.amplify(im, gain));
  }

  /** Turns by the angle that has this cosine and sine, each as {@link Sine} gives it. */
  public void rotate(int cos, int sin) {
    set(
        (int) FixedPoint.roundShift((long) re * cos - (long) im * sin, Sine.BITS),
        (int) FixedPoint.roundShift((long) re * sin + (long) im * cos, Sine.BITS));
  }

  /** The magnitude, to one part in 100,000 or the nearest integer. */
  public int magnitude() {
    return (int) Decibels.power(Decibels.ofPower(power()) / 2);
  }

  /** The squared magnitude. */
  public long power() {
    return (long) re * re + (long) im * im;
  }
}
