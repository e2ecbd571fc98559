package org.lincompex.bench.link;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.lincompex.bench.audio.Samples;
import org.lincompex.bench.instrument.Signals;

/** Says something on a station's line from now on, and records what comes back. */
public final class Telephone {
  private final Station station;
  private final DoubleStream.Builder heard = DoubleStream.builder();

  public Telephone(Station station, double[] speech) {
    this.station = station;
    var samples = Arrays.stream(Signals.toFixed(speech)).iterator();
    station.setTalker(() -> samples.hasNext() ? samples.nextInt() : 0);
    station.setListener(sample -> heard.add(Samples.fromFixed(sample)));
  }

  /** Ends the recording. */
  public double[] heard() {
    station.setListener(sample -> {});
    return heard.build().toArray();
  }
}
