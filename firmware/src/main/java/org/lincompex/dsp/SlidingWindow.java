package org.lincompex.dsp;

import org.jetbrains.annotations.ApiStatus;

/**
 * The latest values of a signal, oldest first. Unlike a {@link History}, it puts every block at the
 * same place in its array, so that the offsets in a loop over the block are constants.
 */
@ApiStatus.Internal
public final class SlidingWindow {
  private final long[] values;
  private final int earlierValues;

  /** Where the window that ends with the next value begins. */
  private int start;

  /** A window that holds this many values before the newest. */
  public SlidingWindow(int earlierValues) {
    this.earlierValues = earlierValues;
    values = new long[earlierValues + History.LONGEST_BLOCK];
  }

  public long[] values() {
    return values;
  }

  /** Returns where the window that ends with this value begins in {@link #values}. */
  public int push(long value) {
    if (start == History.LONGEST_BLOCK) {
      rewind();
    }
    values[start + earlierValues] = value;
    return start++;
  }

  /** Pushes a block. The window that ends with its value number n then begins at n. */
  public void push(long[] block, int count) {
    rewind();
    System.arraycopy(block, 0, values, earlierValues, count);
    start = count;
  }

  /** Forgets the last values of the block that was just pushed. */
  public void takeBack(int count) {
    start -= count;
  }

  private void rewind() {
    System.arraycopy(values, start, values, 0, earlierValues);
    start = 0;
  }
}
