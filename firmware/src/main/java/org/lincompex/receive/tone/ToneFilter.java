package org.lincompex.receive.tone;

import org.jetbrains.annotations.ApiStatus;
import org.lincompex.air.LincompexSystem;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.Downconverter;
import org.lincompex.dsp.FirDesign;
import org.lincompex.dsp.History;
import org.lincompex.dsp.Rates;

/**
 * The control filter of clause 5.3.2.1. Its phase is minimum rather than linear, which halves its
 * delay and leaves the tracker that much longer to make up its mind.
 */
@ApiStatus.Internal
public final class ToneFilter {
  /** The rate of the complex output, whose 0 Hz is the control tone's centre. */
  public static final int RATE_HZ = 500;

  public static final int STEP_SAMPLES = Rates.LOOP_HZ / RATE_HZ;
  public static final int STEP_MS = 1000 / RATE_HZ;

  /** From 5.5 ms at the centre to 6.9 ms at the idle frequency. */
  public static final int DELAY_SAMPLES = 45;

  /** The bandwidth of the noise that passes. */
  static final int NOISE_HZ = 232;

  /** The short window deepens the far stop band, for a tone that is 55 dB under the voice. */
  private static final double[] TAPS =
      FirDesign.cascade(
          FirDesign.minimumPhase(FirDesign.lowPass(217, 131, Rates.LOOP_HZ, 5.6)),
          FirDesign.hann(7));

  public static final int LENGTH = TAPS.length;

  private final Downconverter filter;
  private final int centreMillihertz;
  private int untilStep = STEP_SAMPLES;

  public ToneFilter(LincompexSystem system) {
    this(system, new History(LENGTH));
  }

  /** Pushes its samples into a history that others read too. */
  public ToneFilter(LincompexSystem system, History radio) {
    filter = new Downconverter(system.controlCentreHz(), TAPS, radio);
    centreMillihertz = 1000 * system.controlCentreHz();
  }

  /** Takes a sample at 8 kHz; true on every sixteenth, when there is a new {@link #output}. */
  public boolean push(int sample) {
    filter.push(sample);
    untilStep = (untilStep == 1 ? STEP_SAMPLES + 1 : untilStep) - 1;
    return untilStep == STEP_SAMPLES;
  }

  boolean isBetweenSteps() {
    return untilStep == STEP_SAMPLES;
  }

  public void output(Complex into) {
    filter.output(into);
  }

  public void retune(int mistuningMillihertz) {
    filter.tune(centreMillihertz + mistuningMillihertz);
  }
}
