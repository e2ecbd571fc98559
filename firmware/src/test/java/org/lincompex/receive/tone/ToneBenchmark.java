package org.lincompex.receive.tone;

import org.lincompex.PerBlock;
import org.lincompex.dsp.Complex;
import org.lincompex.receive.RecordedBands;
import org.openjdk.jmh.annotations.Benchmark;

/** The blocks that read the control tone, on speech at 20 dB. */
public class ToneBenchmark extends PerBlock {
  private final Tape tone = new Tape(RecordedBands.tone());
  private final CarrierCanceller canceller = new CarrierCanceller();
  private final NoiseEstimator estimator = new NoiseEstimator();
  private final ToneTracker tracker = new ToneTracker();
  private final Complex sample = new Complex();

  private Complex next() {
    sample.set(tone.next(), tone.next());
    return sample;
  }

  @Benchmark
  public void carrierCanceller() {
    for (int n = 0; n < CONTROL_SAMPLES; n++) {
      canceller.process(next());
    }
  }

  @Benchmark
  public void toneTracker() {
    for (int n = 0; n < CONTROL_SAMPLES; n++) {
      estimator.process(next(), sample.magnitude(), false);
      tracker.process(sample, estimator);
    }
  }
}
