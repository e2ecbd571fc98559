package org.lincompex;

import java.util.concurrent.TimeUnit;
import org.lincompex.bench.instrument.Signals;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What the benchmarks share. One operation is 4 ms of audio, so 40 microseconds is 1 % of a core.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public abstract class PerBlock {
  protected static final int LOOP_SAMPLES = 32;
  protected static final int VOICE_SAMPLES = 16;
  protected static final int CONTROL_SAMPLES = 2;

  /** A recording that goes round and round. */
  protected static final class Tape {
    private final int[] samples;
    private int position;

    public Tape(double[] signal) {
      samples = Signals.toFixed(signal);
    }

    public int next() {
      position = (position == samples.length - 1 ? -1 : position) + 1;
      return samples[position];
    }
  }
}
