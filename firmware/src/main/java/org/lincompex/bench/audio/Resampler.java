package org.lincompex.bench.audio;

import java.math.BigInteger;
import org.jetbrains.annotations.ApiStatus;
import org.lincompex.dsp.FirDesign;

/**
 * Converts a stream between any two rates. It is flat to 0.85 of the lower Nyquist frequency, 90 dB
 * down beyond that frequency, and leaves the timing as it was. Equal rates are copied. At rates
 * near 6 kHz the filter is steeper, so that the control tone still passes.
 */
@ApiStatus.Internal
public final class Resampler {
  /** Half the filter's length, in samples of the lower rate, for the usual slope. */
  private static final int REACH = 42;

  /** The width of the usual slope, as a share of the lower rate. */
  private static final double SLOPE = 0.075;

  private static final double HIGHEST_TONE_HZ = 3100;
  private static final double NARROWEST_SLOPE_HZ = 30;
  private static final double KAISER_BETA = 9.5;

  /** Steps to a sample of the lower rate: interpolating between them errs by under -100 dB. */
  private static final int FINEST_PHASES = 512;

  private final int up;
  private final int down;
  private final int reach;
  private final double[][] phases;

  /** The last 2 * reach inputs, twice over, so that they can be read without wrapping. */
  private final double[] history;

  private int oldest;

  /** How far the next output lies past the middle of the history, in 1 / up of an input. */
  private int position;

  public Resampler(int fromHz, int toHz) {
    int common = BigInteger.valueOf(fromHz).gcd(BigInteger.valueOf(toHz)).intValue();
    up = toHz / common;
    down = fromHz / common;
    double narrowing = Math.min(1, toHz / (double) fromHz);
    double lowerHz = Math.min(fromHz, toHz);
    double slope =
        Math.min(SLOPE, Math.max(NARROWEST_SLOPE_HZ, lowerHz / 2 - HIGHEST_TONE_HZ) / lowerHz);
    reach = (int) Math.ceil(REACH * (SLOPE / slope) / narrowing);
    history = new double[4 * reach];
    int steps = Math.min(up, (int) Math.ceil(FINEST_PHASES * narrowing));
    phases = up == down ? new double[0][] : design(steps, reach, (0.5 - slope / 2) * narrowing);
    position = (reach + 1) * up;
  }

  /** The most that {@link #process} writes for this many samples, and {@link #finish} for any. */
  public int capacityFor(int count) {
    return Math.toIntExact((long) Math.max(count, reach) * up / down + 1);
  }

  /** Takes these samples, and says how many it wrote. At equal rates the arrays may be one. */
  public int process(double[] in, int count, double[] out) {
    if (up == down) {
      System.arraycopy(in, 0, out, 0, count);
      return count;
    }
    int written = 0;
    for (int i = 0; i < count; i++) {
      history[oldest] = in[i];
      history[oldest + 2 * reach] = in[i];
      oldest = oldest + 1 == 2 * reach ? 0 : oldest + 1;
      for (position -= up; position < up; position += down) {
        out[written++] = interpolate();
      }
    }
    return written;
  }

  /** Writes the samples that were waiting for later input, and says how many. */
  public int finish(double[] out) {
    return up == down ? 0 : process(new double[reach], reach, out);
  }

  private double interpolate() {
    int scaled = position * (phases.length - 1);
    int phase = scaled / up;
    int remainder = scaled % up;
    double value = convolve(phases[phase]);
    return remainder == 0 ? value : value + (convolve(phases[phase + 1]) - value) * remainder / up;
  }

  /** Two sums, so that each addition need not wait for the last. */
  private double convolve(double[] taps) {
    double even = 0;
    double odd = 0;
    for (int i = 0; i < taps.length; i += 2) {
      even += taps[i] * history[oldest + i];
      odd += taps[i + 1] * history[oldest + i + 1];
    }
    return even + odd;
  }

  private static double[][] design(int steps, int reach, double cutoffPerInput) {
    double[] prototype =
        FirDesign.lowPass(2 * reach * steps + 1, cutoffPerInput, steps, KAISER_BETA);
    double[][] phases = new double[steps + 1][2 * reach];
    for (int phase = 0; phase <= steps; phase++) {
      for (int i = 0; i < 2 * reach; i++) {
        phases[phase][i] = steps * prototype[(i + 1) * steps - phase];
      }
    }
    return phases;
  }
}
