package org.lincompex.bench.audio;

import java.io.IOException;
import java.util.Arrays;
import org.jetbrains.annotations.ApiStatus;
import org.lincompex.bench.audio.format.FrameReader;

/** Streams a recording through a stage, converting to the stage's rate and back if they differ. */
@ApiStatus.Internal
public final class Pump {
  private final AudioReader reader;
  private final Stage stage;
  private final AudioWriter writer;
  private final Resampler toStage;
  private final Resampler fromStage;
  private final double[] input = new double[FrameReader.BLOCK_FRAMES];
  private final double[] staged;
  private final double[] output;
  private int toDrop;
  private long framesRead;

  /** The writer must have the reader's rate. */
  public Pump(AudioReader reader, Stage stage, AudioWriter writer) {
    this.reader = reader;
    this.stage = stage;
    this.writer = writer;
    toStage = new Resampler(reader.rateHz(), stage.rateHz());
    fromStage = new Resampler(stage.rateHz(), reader.rateHz());
    // With no conversion one array does for all three, and stays in the processor's cache.
    boolean converts = reader.rateHz() != stage.rateHz();
    staged = converts ? new double[toStage.capacityFor(input.length)] : input;
    output = converts ? new double[fromStage.capacityFor(staged.length)] : input;
    toDrop = stage.droppedSamples();
  }

  /** Moves one block. At the end of the input it writes the stage's tail, and returns false. */
  public boolean step() throws IOException {
    int count = reader.read(input);
    if (count > 0) {
      framesRead += count;
      pass(toStage.process(input, count, staged));
      return true;
    }
    pass(toStage.finish(staged));
    for (int left = stage.tailSamples(); left > 0; left -= staged.length) {
      Arrays.fill(staged, 0);
      pass(Math.min(left, staged.length));
    }
    writer.write(output, fromStage.finish(output));
    return false;
  }

  public long framesRead() {
    return framesRead;
  }

  private void pass(int count) throws IOException {
    stage.process(staged, count);
    int dropped = Math.min(toDrop, count);
    if (dropped > 0) {
      toDrop -= dropped;
      System.arraycopy(staged, dropped, staged, 0, count - dropped);
    }
    writer.write(output, fromStage.process(staged, count - dropped, output));
  }
}
