package org.lincompex.receive;

import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.Downconverter;
import org.lincompex.dsp.FirDesign;

/** A click spreads over the whole band, so it shows where a low tone has nothing. */
public final class Clicks {
  private Clicks() {}

  /** The highest peak from 1200 to 2400 Hz, once the signal's own start has passed. */
  public static double loudestDbfs(double[] signal) {
    Downconverter band = new Downconverter(1800, FirDesign.lowPass(101, 600, 8000, 10));
    Complex phasor = new Complex();
    double[] envelope =
        Signals.through(
            sample -> {
              band.push(sample);
              band.output(phasor);
              return phasor.magnitude();
            },
            signal);
    return Level.peakDbfs(Signals.slice(envelope, 0.3));
  }
}
