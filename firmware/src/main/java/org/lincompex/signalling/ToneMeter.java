package org.lincompex.signalling;

import org.lincompex.dsp.Complex;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.History;
import org.lincompex.dsp.Oscillator;
import org.lincompex.dsp.Rates;
import org.lincompex.dsp.Sine;

/** Measures one of the two signalling tones, over windows in which the other sums to nothing. */
final class ToneMeter {
  /** One cycle of the 170 Hz between the tones: short enough to follow reversals. */
  static final int SHORT_SAMPLES = 47;

  /** Four cycles, 23.5 ms: as long as the shortest break allows. */
  static final int LONG_SAMPLES = 4 * SHORT_SAMPLES;

  private final Oscillator mixer = new Oscillator(Rates.LOOP_HZ);

  /** Running totals. They wrap, but the difference across a window is still right. */
  private final History re = new History(LONG_SAMPLES + 1);

  private final History im = new History(LONG_SAMPLES + 1);
  private final Complex phasor = new Complex();

  ToneMeter(int frequencyHz) {
    mixer.setMillihertz(1000 * frequencyHz);
  }

  /** The sample must be within full scale. */
  void push(int sample) {
    mixer.advance();
    re.push(re.get(0) + (int) FixedPoint.roundShift((long) sample * mixer.cos(), Sine.BITS));
    im.push(im.get(0) + (int) FixedPoint.roundShift((long) sample * mixer.sin(), Sine.BITS));
  }

  /** The tone's peak, over the long window. */
  int amplitude() {
    return over(LONG_SAMPLES).magnitude();
  }

  /** The square of the tone's peak, over the short window. */
  long shortPower() {
    return over(SHORT_SAMPLES).power();
  }

  private Complex over(int samples) {
    phasor.set(
        (int) (2L * (re.get(0) - re.get(samples)) / samples),
        (int) (2L * (im.get(0) - im.get(samples)) / samples));
    return phasor;
  }
}
