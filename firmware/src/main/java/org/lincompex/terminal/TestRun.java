package org.lincompex.terminal;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.Rates;

/**
 * One use of the test port: samples at 8 kHz to play in place of the normal outputs, and a
 * recording of the inputs in step with them. It ends by itself.
 */
public final class TestRun {
  public static final int LONGEST_SAMPLES = 60 * Rates.LOOP_HZ;

  private enum Outcome {
    PENDING,
    COMPLETE,
    CUT_SHORT
  }

  private final int @Nullable [] toLine;
  private final int @Nullable [] toRadio;
  private final int[] fromLine;
  private final int[] fromRadio;
  private final boolean key;
  private final int samples;
  private final AtomicReference<Outcome> outcome = new AtomicReference<>(Outcome.PENDING);
  private int position;
  private int lineClippedFrames;
  private int radioClippedFrames;

  /**
   * A run as long as the longest of the two arrays and the recording.
   *
   * @param toLine null leaves the output to the traffic, as it does for {@code toRadio}
   * @param key whether to transmit {@code toRadio}; without it, PTT is held off while that plays
   */
  public TestRun(int @Nullable [] toLine, int @Nullable [] toRadio, int recordSamples, boolean key)
      throws Refusal {
    samples = Math.max(recordSamples, Math.max(length(toLine), length(toRadio)));
    if (recordSamples < 0 || samples > LONGEST_SAMPLES) {
      throw new Refusal("a test lasts 0 to " + LONGEST_SAMPLES / Rates.LOOP_HZ + " s");
    }
    if (key && toRadio == null) {
      throw new Refusal("a test keys the transmitter only to send something to the radio");
    }
    this.toLine = toLine;
    this.toRadio = toRadio;
    this.key = key;
    fromLine = new int[recordSamples];
    fromRadio = new int[recordSamples];
  }

  public boolean isOver() {
    return outcome.get() != Outcome.PENDING;
  }

  /** Ends it early. Any thread may call. */
  public void cancel() {
    outcome.compareAndSet(Outcome.PENDING, Outcome.CUT_SHORT);
  }

  public Recording recording() throws Refusal {
    if (outcome.get() != Outcome.COMPLETE) {
      throw new Refusal("the test was cut short by standby, a fault or a gap in the audio");
    }
    return new Recording(fromLine, fromRadio, lineClippedFrames, radioClippedFrames);
  }

  boolean keys() {
    return key;
  }

  boolean takesRadio() {
    return toRadio != null;
  }

  boolean hasBegun() {
    return position > 0;
  }

  /** Plays and records one block, on the audio thread. */
  void step(Port line, Port radio) {
    play(toLine, line.out);
    play(toRadio, radio.out);
    int count = Math.min(Block.SAMPLES, fromLine.length - position);
    if (count > 0) {
      System.arraycopy(line.in, 0, fromLine, position, count);
      System.arraycopy(radio.in, 0, fromRadio, position, count);
      lineClippedFrames += line.clippedFrames();
      radioClippedFrames += radio.clippedFrames();
    }
    position += Block.SAMPLES;
    if (position >= samples) {
      outcome.compareAndSet(Outcome.PENDING, Outcome.COMPLETE);
    }
  }

  private void play(int @Nullable [] source, int[] out) {
    for (int i = 0; source != null && i < out.length; i++) {
      out[i] = position + i < source.length ? FixedPoint.saturate(source[position + i]) : 0;
    }
  }

  private static int length(int @Nullable [] samples) {
    return samples == null ? 0 : samples.length;
  }
}
