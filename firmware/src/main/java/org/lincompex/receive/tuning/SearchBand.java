package org.lincompex.receive.tuning;

import org.lincompex.air.LincompexSystem;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.FirDesign;
import org.lincompex.dsp.FixedPoint;
import org.lincompex.dsp.History;
import org.lincompex.dsp.Rates;
import org.lincompex.dsp.SymmetricDownconverter;
import org.lincompex.receive.tone.ToneFilter;

/**
 * The last third of a second of a band about the control tone's centre. It is wide enough for any
 * mistuning and is never retuned, so that one wrong correction cannot hide the next format.
 */
final class SearchBand {
  static final int RATE_HZ = 1000;
  static final int SAMPLES_PER_STEP = RATE_HZ / ToneFilter.RATE_HZ;

  /** In samples at 8 kHz. */
  static final int DELAY_SAMPLES = SymmetricDownconverter.LENGTH / 2;

  private static final double[] TAPS =
      FirDesign.lowPass(SymmetricDownconverter.LENGTH, RATE_HZ / 2.0, Rates.LOOP_HZ, 3.5);
  private static final int SPACING = Rates.LOOP_HZ / RATE_HZ;

  /** How much of the radio's signal is read. */
  static final int HISTORY_SAMPLES = TAPS.length + SPACING;

  private static final int KEPT = RATE_HZ / 3;
  private static final int RADIO_POWER_BITS = 6;

  private final History radio;
  private final SymmetricDownconverter filter;
  private final History re = new History(KEPT);
  private final History im = new History(KEPT);
  private final Complex sample = new Complex();
  private long radioPower;

  SearchBand(LincompexSystem system, History radio) {
    this.radio = radio;
    filter = new SymmetricDownconverter(system.controlCentreHz(), TAPS, radio);
  }

  /** Takes in one step of the control channel. */
  void step() {
    for (int age = (SAMPLES_PER_STEP - 1) * SPACING; age >= 0; age -= SPACING) {
      filter.output(sample, age);
      re.push(sample.re);
      im.push(sample.im);
    }
    sample.set(radio.get(0), radio.get(1));
    radioPower = FixedPoint.approach(radioPower, sample.power(), RADIO_POWER_BITS);
  }

  void get(int age, Complex into) {
    into.set(re.get(age), im.get(age));
  }

  /** The mean power of this many samples, from this age back. */
  long meanPower(int firstAge, int count) {
    long energy = 0;
    for (int age = firstAge; age < firstAge + count; age++) {
      long across = re.get(age);
      long up = im.get(age);
      energy += across * across + up * up;
    }
    return energy / count;
  }

  /** Roughly the recent power of all that the radio gives, on the scale of the samples' own. */
  long radioPower() {
    return radioPower;
  }
}
