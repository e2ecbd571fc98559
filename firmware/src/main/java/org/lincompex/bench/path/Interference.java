package org.lincompex.bench.path;

import java.util.SplittableRandom;
import org.lincompex.bench.path.Impairments.Whistle;
import org.lincompex.dsp.Rates;

/** What an antenna picks up besides the wanted station and smooth noise. */
final class Interference {
  /** A lightning flash is a few strokes down one channel, some tens of milliseconds apart. */
  private static final double CHANCE_OF_ANOTHER_STROKE = 0.5;

  private static final double MEAN_STROKE_GAP_MS = 50;
  private static final double SHORTEST_STROKE_MS = 2;
  private static final double LONGEST_STROKE_MS = 30;

  /** Storms lie near and far, so the strength of their flashes is log-normal. */
  private static final double MEDIAN_FLASH_DB = -5;

  private static final double FLASH_SPREAD_DB = 7;

  /** A bad insulator arcs over near each crest of the 50 Hz mains, never quite at one moment. */
  private static final int CREST_SAMPLES = Rates.LOOP_HZ / 100;

  private static final int ARC_SAMPLES = 8;
  private static final int ARC_JITTER_SAMPLES = 4;

  /** Levels are taken in 3 kHz, and white noise fills 4. */
  private static final double WHOLE_BAND = Rates.LOOP_HZ / 2 / 3000.0;

  private static final double INAUDIBLE = 1e-18;

  private final double pepPower;
  private final SplittableRandom lightning;
  private final SplittableRandom arcs;

  private double flashChance;
  private double arcRms;
  private double whistleAmplitude;
  private double whistleRadians;

  private double flashPower;
  private int samplesToStroke;
  private double crashPower;
  private double crashDecay;
  private int sinceCrest;
  private int arcStart;
  private double whistlePhase;

  Interference(double pepAmplitude, SplittableRandom random) {
    pepPower = pepAmplitude * pepAmplitude / 2;
    lightning = random.split();
    arcs = random.split();
  }

  void set(Impairments impairments) {
    flashChance = impairments.crashesPerSecond() / Rates.LOOP_HZ;
    arcRms = Math.sqrt(power(-impairments.sparksDb()) * WHOLE_BAND * CREST_SAMPLES / ARC_SAMPLES);
    Whistle whistle = impairments.whistle();
    whistleAmplitude = whistle == null ? 0 : Math.sqrt(2 * power(-whistle.belowPepDb()));
    whistleRadians = whistle == null ? 0 : 2 * Math.PI * whistle.hz() / Rates.LOOP_HZ;
  }

  double next() {
    return (flashChance > 0 ? crashes() : 0)
        + (arcRms > 0 ? sparks() : 0)
        + (whistleAmplitude > 0 ? whistle() : 0);
  }

  private double crashes() {
    if (lightning.nextDouble() < flashChance) {
      flashPower = WHOLE_BAND * power(lightning.nextGaussian(MEDIAN_FLASH_DB, FLASH_SPREAD_DB));
      stroke();
    } else if (samplesToStroke > 0 && --samplesToStroke == 0) {
      // Later strokes carry about half the current of the first.
      flashPower /= 2;
      stroke();
    }
    crashPower = crashPower < INAUDIBLE ? 0 : crashPower * crashDecay;
    return Math.sqrt(crashPower) * lightning.nextGaussian();
  }

  private void stroke() {
    crashPower += flashPower;
    double ms = lightning.nextDouble(SHORTEST_STROKE_MS, LONGEST_STROKE_MS);
    crashDecay = StrictMath.exp(-2 / (ms * Rates.LOOP_SAMPLES_PER_MS));
    double gap = lightning.nextExponential() * MEAN_STROKE_GAP_MS * Rates.LOOP_SAMPLES_PER_MS;
    samplesToStroke = lightning.nextDouble() < CHANCE_OF_ANOTHER_STROKE ? 1 + (int) gap : 0;
  }

  private double sparks() {
    if (++sinceCrest == CREST_SAMPLES) {
      sinceCrest = 0;
      arcStart = arcs.nextInt(ARC_JITTER_SAMPLES);
    }
    boolean arcing = sinceCrest >= arcStart && sinceCrest < arcStart + ARC_SAMPLES;
    return arcing ? arcRms * arcs.nextGaussian() : 0;
  }

  private double whistle() {
    whistlePhase = (whistlePhase + whistleRadians) % (2 * Math.PI);
    return whistleAmplitude * StrictMath.sin(whistlePhase);
  }

  private double power(double overPepDb) {
    return pepPower * StrictMath.pow(10, overPepDb / 10);
  }
}
