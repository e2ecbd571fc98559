package org.lincompex.terminal;

/** The terminal will not do what was asked. The message tells the user why. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  public Refusal(String why) {
    super(why);
  }
}
