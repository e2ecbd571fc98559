package org.lincompex.receive.diversity;

import static org.lincompex.receive.diversity.Bands.HIGHEST;
import static org.lincompex.receive.diversity.Bands.LOWEST;

import java.util.Arrays;
import org.lincompex.dsp.Decibels;

/**
 * Finds the bands in which only the second receiver hears a carrier, which the weights would
 * otherwise take for the stronger signal. Speech leaves every band now and then, and a carrier
 * never does. The first receiver is not judged so, since the far line's own tone looks the same
 * while the other antenna is in a fade.
 */
final class WhistleFinder {
  /** Power is measured over 32 ms, and its least is taken over half a second. */
  private static final int PIECE_FRAMES = 8;

  private static final int PIECES = 16;

  /** Even at its weakest, a carrier is this far over the first's mean, and over its own noise. */
  private static final int OVER_FIRST_DB = Decibels.of(3);

  private static final int OVER_NOISE_DB = Decibels.of(6);

  /** The far line's hiss is steady too, but has only a small part of the power in each band. */
  private static final int SMALLEST_PART = 100;

  private final long[] firstSums = new long[HIGHEST + 1];
  private final long[] secondSums = new long[HIGHEST + 1];
  private final long[] secondLeast = new long[HIGHEST + 1];
  private int frames;
  private int spoiltBands;

  void step(Bands first, Bands second, BranchMeter secondMeter, int levellingDb) {
    for (int band = LOWEST; band <= HIGHEST; band++) {
      firstSums[band] += first.power(band) / (PIECE_FRAMES * PIECES);
      secondSums[band] += second.power(band) / PIECE_FRAMES;
    }
    if (++frames % PIECE_FRAMES == 0) {
      for (int band = LOWEST; band <= HIGHEST; band++) {
        boolean least = frames == PIECE_FRAMES || secondSums[band] < secondLeast[band];
        secondLeast[band] = least ? secondSums[band] : secondLeast[band];
      }
      Arrays.fill(secondSums, 0);
    }
    if (frames == PIECE_FRAMES * PIECES) {
      frames = 0;
      judge(secondMeter, levellingDb);
      Arrays.fill(firstSums, 0);
    }
  }

  /** A bit for each band that the second should be kept out of. */
  int spoiltBands() {
    return spoiltBands;
  }

  private void judge(BranchMeter second, int levellingDb) {
    int found = 0;
    for (int band = LOWEST; band <= HIGHEST; band++) {
      int leastDb = Decibels.ofPower(secondLeast[band]);
      if (Math.abs(band - second.toneBand()) > 2
          && leastDb + levellingDb > Decibels.ofPower(firstSums[band]) + OVER_FIRST_DB
          && leastDb > second.noiseDb() + OVER_NOISE_DB
          && secondLeast[band] > second.power() / SMALLEST_PART) {
        found |= 1 << band;
      }
    }
    // The filter is too short for a notch of one band.
    spoiltBands = found | (found << 1) | (found >> 1);
  }
}
