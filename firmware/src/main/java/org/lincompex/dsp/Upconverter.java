package org.lincompex.dsp;

import org.jetbrains.annotations.ApiStatus;

/** Puts a complex signal at 4 kHz back into its band of the loop's real signal. */
@ApiStatus.Internal
public final class Upconverter {
  public static final int DELAY_SAMPLES = HalfBandDownconverter.DELAY_SAMPLES;

  private static final int[] TAPS = FirDesign.quantise(HalfBandDownconverter.TAPS, 2);

  /** The taps one by one, because the compiler treats only a scalar as a constant. */
  private static final long TAP_0 = TAPS[0];

  private static final long TAP_1 = TAPS[1];
  private static final long TAP_2 = TAPS[2];
  private static final long TAP_3 = TAPS[3];
  private static final long TAP_4 = TAPS[4];
  private static final long TAP_5 = TAPS[5];

  /** The filter's length in {@link #parts}. */
  private static final int WINDOW = 2 * (DELAY_SAMPLES + 1);

  /** The place in the window of the input that every second output falls on. */
  private static final int MIDDLE = WINDOW / 2;

  /** The centre never moves, so one whole period of the mixer is tabled, as packed phasors. */
  private final long[] phasors;

  /** The real and the imaginary part of each input in turn, oldest first. */
  private final long[] parts = new long[History.LONGEST_BLOCK + WINDOW];

  /** Where the last input's window begins. */
  private int start;

  private int position;

  public Upconverter(int centreHz) {
    int period = 1;
    while (period * centreHz % Rates.LOOP_HZ != 0) {
      period++;
    }
    phasors = new long[period];
    for (int n = 0; n < period; n++) {
      int phase = (int) ((((n + 1L) * centreHz) << Integer.SIZE) / Rates.LOOP_HZ);
      phasors[n] =
          ((long) Sine.sin(phase) << Integer.SIZE) | Integer.toUnsignedLong(Sine.cos(phase));
    }
  }

  /** Replaces a sample with the first of the two at 8 kHz that stand for it. */
  public void first(Complex sample) {
    if (start == History.LONGEST_BLOCK) {
      rewind();
    }
    start += 2;
    parts[start + WINDOW - 2] = sample.re;
    parts[start + WINDOW - 1] = sample.im;
    sample.set((int) between(parts, start), (int) between(parts, start + 1));
  }

  /** The second falls on an earlier input, so it needs no filter. */
  public void second(Complex into) {
    into.set((int) parts[start + MIDDLE], (int) parts[start + MIDDLE + 1]);
  }

  /** Turns each of those samples in turn into the real signal. */
  public int mix(Complex sample) {
    long phasor = phasors[position];
    position = position == phasors.length - 1 ? 0 : position + 1;
    return realPart(sample.re, sample.im, phasor);
  }

  /**
   * The block form of {@link #first} and {@link #second}: replaces {@code count} {@link
   * PackedComplex} values with twice as many.
   */
  public void interpolate(long[] block, int count) {
    // From the start of the array, the loops' offsets are constants.
    rewind();
    long[] run = parts;
    for (int i = 0; i < count; i++) {
      run[2 * i + WINDOW] = PackedComplex.re(block[i]);
      run[2 * i + WINDOW + 1] = PackedComplex.im(block[i]);
    }
    for (int at = 0; at < 2 * count; at += 2) {
      block[at] = PackedComplex.of(between(run, at + 2), between(run, at + 3));
      block[at + 1] = PackedComplex.of(run[at + 2 + MIDDLE], run[at + 3 + MIDDLE]);
    }
    start = 2 * count;
  }

  /** The block form of {@link #mix(Complex)}. */
  public void mix(long[] block, int[] into, int from, int count) {
    for (int done = 0; done < count; ) {
      int run = Math.min(count - done, phasors.length - position);
      int offset = position - done;
      for (int i = done; i < done + run; i++) {
        into[from + i] =
            realPart(PackedComplex.re(block[i]), PackedComplex.im(block[i]), phasors[offset + i]);
      }
      done += run;
      position = position + run == phasors.length ? 0 : position + run;
    }
  }

  /** Forgets the last inputs of the block that was just interpolated and mixed. */
  public void takeBack(int count) {
    start -= 2 * count;
    position = Math.floorMod(position - 2 * count, phasors.length);
  }

  private void rewind() {
    System.arraycopy(parts, start, parts, 0, WINDOW);
    start = 0;
  }

  private static int realPart(long re, long im, long phasor) {
    return (int)
        FixedPoint.roundShift(re * (int) phasor - im * (phasor >> Integer.SIZE), Sine.BITS);
  }

  /** Written out, since a loop this short costs as much again to set up. */
  private static long between(long[] run, int at) {
    long sum =
        TAP_0 * (run[at] + run[at + 22])
            + TAP_1 * (run[at + 2] + run[at + 20])
            + TAP_2 * (run[at + 4] + run[at + 18])
            + TAP_3 * (run[at + 6] + run[at + 16])
            + TAP_4 * (run[at + 8] + run[at + 14])
            + TAP_5 * (run[at + 10] + run[at + 12]);
    return FixedPoint.roundShift(sum, FirDesign.TAP_BITS);
  }
}
