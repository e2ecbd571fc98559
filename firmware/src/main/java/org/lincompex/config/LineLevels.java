package org.lincompex.config;

/**
 * The relative levels of the 4-wire line: a signal's dBm on the wire is its dBm0 plus these.
 *
 * @param inDbr towards the terminal
 * @param outDbr from the terminal
 */
public record LineLevels(double inDbr, double outDbr) {
  /** CCITT G.232. */
  static final LineLevels DEFAULT = new LineLevels(-14, 4);
}
