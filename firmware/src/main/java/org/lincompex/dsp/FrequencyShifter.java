package org.lincompex.dsp;

/** Moves the whole of the loop's real signal in frequency, with no band filter. */
public final class FrequencyShifter {
  private static final double KAISER_BETA = 7;

  private final Oscillator mixer = new Oscillator(Rates.LOOP_HZ);
  private final int delaySamples;
  private final int[] hilbertTaps;
  private final History history;

  /** The longer the delay, the lower the shift is clean: 13 ms serves down to 90 Hz. */
  public FrequencyShifter(int delaySamples) {
    this.delaySamples = delaySamples;
    hilbertTaps = FirDesign.quantise(FirDesign.hilbert(2 * delaySamples + 1, KAISER_BETA), 1);
    history = new History(hilbertTaps.length);
  }

  public void setShiftMillihertz(int millihertz) {
    mixer.setMillihertz(millihertz);
  }

  public void push(int sample) {
    mixer.advance();
    history.push(sample);
  }

  public int output() {
    long inPhase = history.get(delaySamples);
    long quadrature = history.filter(hilbertTaps);
    return FixedPoint.saturate(
        FixedPoint.roundShift(inPhase * mixer.cos() - quadrature * mixer.sin(), Sine.BITS));
  }
}
