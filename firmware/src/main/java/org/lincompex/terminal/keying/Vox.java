package org.lincompex.terminal.keying;

import java.util.Arrays;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.FixedPoint;

/**
 * Tells speech on the line from hum, clicks and the echo of what the terminal itself sends there.
 */
public final class Vox {
  /** The longest echo that is allowed for. */
  private static final int ECHO_MS = 320;

  /**
   * A talker must be this much louder than the received speech, which may come back with no loss.
   */
  private static final int BREAK_IN_DB = 3 * Decibels.ONE;

  /** A click may straddle two blocks. */
  private static final int FEWEST_BLOCKS = 3;

  private final Meter input = new Meter();
  private final Meter output = new Meter();
  private final int[] outputLevels;
  private int newest;
  private int loudBlocks;
  private boolean quiet = true;

  public Vox(int blockMs) {
    outputLevels = new int[ECHO_MS / blockMs];
    Arrays.fill(outputLevels, Decibels.ofSinePower(0));
  }

  /** Takes a block from the line, and the last block that went to it. */
  public void step(KeyingPlan plan, int[] lineIn, int[] lineOut) {
    int levelDbfs = input.levelDbfs(lineIn);
    quiet = levelDbfs < plan.speechDbfs();
    if (plan.vox()) {
      newest = (newest + 1) % outputLevels.length;
      outputLevels[newest] = output.levelDbfs(lineOut);
      boolean loud = !quiet && levelDbfs > loudestOutputDbfs() + plan.echoDb() + BREAK_IN_DB;
      loudBlocks = loud ? Math.min(loudBlocks + 1, FEWEST_BLOCKS) : 0;
    }
  }

  /** Whether someone at this end is talking. It means something only in a plan with VOX. */
  public boolean isTripped() {
    return loudBlocks == FEWEST_BLOCKS;
  }

  /** Whether the last block was under the threshold. */
  public boolean isQuiet() {
    return quiet;
  }

  private int loudestOutputDbfs() {
    int loudest = Integer.MIN_VALUE;
    for (int level : outputLevels) {
      loudest = Math.max(loudest, level);
    }
    return loudest;
  }

  /** Two first-order high-pass filters at 170 Hz take 22 dB off 50 Hz hum, and all of any DC. */
  private static final class Meter {
    private static final int POLE_SHIFT = 3;
    private static final int PASSBAND_GAIN_DB = Decibels.ONE;

    private int firstMean;
    private int secondMean;

    int levelDbfs(int[] samples) {
      long sum = 0;
      for (int sample : samples) {
        int once = sample - firstMean;
        firstMean += (int) FixedPoint.roundShift(once, POLE_SHIFT);
        long twice = (long) once - secondMean;
        secondMean += (int) FixedPoint.roundShift(twice, POLE_SHIFT);
        sum += twice * twice;
      }
      return Decibels.ofSinePower(sum / samples.length) - PASSBAND_GAIN_DB;
    }
  }
}
