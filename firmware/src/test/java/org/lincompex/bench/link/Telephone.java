package org.lincompex.bench.link;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.lincompex.bench.audio.Samples;
import org.lincompex.bench.instrument.Signals;

/** Says something on a station's line from now on, and records what comes back. */
public final class Telephone {
  private final DoubleStream.Builder heard = DoubleStream.builder();

  public Telephone(Station station, double[] speech) {
    var samples = Arrays.stream(Signals.toFixed(speech)).iterator();
    station.setTalker(() -> samples.hasNext() ? samples.nextInt() : 0);
    station.setListener(sample -> heard.add(Samples.fromFixed(sample)));
  }

  /** To be asked once, when the link has stopped. */
  public double[] heard() {
    return heard.build().toArray();
  }
}
