package org.lincompex.bench.audio;

import java.util.function.IntUnaryOperator;
import org.lincompex.dsp.Rates;

/**
 * One direction of the terminal's signal path, with its real delay. A file at the codec's rate goes
 * through the daemon's own converters.
 */
public final class LoopStage implements Stage {
  /** For the filters to ring out beyond their nominal delay. */
  private static final int RING_SAMPLES = 40 * Rates.LOOP_SAMPLES_PER_MS;

  private final IntUnaryOperator block;
  private final int rateHz;
  private final int tailSamples;

  /**
   * Wraps a block that runs at 8 kHz.
   *
   * @param heldSamples for how long at most its output goes on after its input
   */
  public LoopStage(int fileRateHz, IntUnaryOperator block, int heldSamples) {
    int tail = heldSamples + RING_SAMPLES;
    boolean codec = fileRateHz == Rates.CODEC_HZ;
    this.block = codec ? new AtCodecRate(block) : block;
    rateHz = codec ? Rates.CODEC_HZ : Rates.LOOP_HZ;
    tailSamples = codec ? tail * Rates.CODEC_FRAMES_PER_SAMPLE + AtCodecRate.DELAY_FRAMES : tail;
  }

  @Override
  public int rateHz() {
    return rateHz;
  }

  @Override
  public void process(double[] samples, int count) {
    for (int i = 0; i < count; i++) {
      samples[i] = Samples.fromFixed(block.applyAsInt(Samples.toFixed(samples[i])));
    }
  }

  @Override
  public int droppedSamples() {
    return 0;
  }

  @Override
  public int tailSamples() {
    return tailSamples;
  }
}
