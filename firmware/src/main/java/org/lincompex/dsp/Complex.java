package org.lincompex.dsp;

/** A complex sample that blocks change in place, so that none is allocated while audio runs. */
public final class Complex {
  public int re;
  public int im;

  public void set(int newRe, int newIm) {
    re = newRe;
    im = newIm;
  }

  /** The squared magnitude. */
  public long power() {
    return (long) re * re + (long) im * im;
  }
}
