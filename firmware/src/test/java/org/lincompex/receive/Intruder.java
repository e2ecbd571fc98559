package org.lincompex.receive;

import java.util.Random;
import org.lincompex.bench.audio.Clip;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.speech.SpeechSample;

/** What a radio may hear that is not Lincompex. Each call gives another ten seconds or so. */
enum Intruder {
  NOISE {
    @Override
    double[] next(Random random) {
      return Signals.noise(-15 - 30 * random.nextDouble(), SECONDS, random.nextLong());
    }
  },
  PLAIN_SPEECH {
    @Override
    double[] next(Random random) {
      return Signals.shifted(anotherTalker(random), 200 * random.nextDouble() - 100);
    }
  },
  STATIC_CRASHES {
    @Override
    double[] next(Random random) {
      double[] crashes = new double[SAMPLES];
      double strength = 0;
      for (int n = 0; n < SAMPLES; n++) {
        strength = random.nextInt(2000) == 0 ? random.nextDouble() / 2 : 0.995 * strength;
        crashes[n] = strength * random.nextGaussian();
      }
      return crashes;
    }
  },
  /** A teleprinter, with one or both of its tones in the control band. */
  SHIFT_KEYING {
    @Override
    double[] next(Random random) {
      double lowHz = Circuit.CENTRE_HZ - 200 + 250 * random.nextDouble();
      double shiftHz = random.nextBoolean() ? 85 : 170;
      int bitSamples = random.nextBoolean() ? 176 : 80;
      double[] signal = new double[SAMPLES];
      double hz = lowHz;
      double phase = 0;
      for (int n = 0; n < SAMPLES; n++) {
        hz = n % bitSamples == 0 ? lowHz + random.nextInt(2) * shiftHz : hz;
        phase += 2 * Math.PI * hz / 8000;
        signal[n] = Level.amplitude(-15) * Math.sin(phase);
      }
      return signal;
    }
  },
  /** Eight phases at 2400 baud about 1800 Hz, as military modems send. */
  SERIAL_MODEM {
    @Override
    double[] next(Random random) {
      return phaseKeyed(random, 1800, 2400, -14);
    }
  },
  /** Sixteen tones 110 Hz apart at 75 baud, of which the top ones lie in the control band. */
  PARALLEL_MODEM {
    @Override
    double[] next(Random random) {
      double[] signal = new double[0];
      double topHz = Circuit.CENTRE_HZ + 110 * random.nextDouble();
      for (int tone = 0; tone < 16; tone++) {
        signal = Signals.sum(signal, phaseKeyed(random, topHz - 110 * tone, 75, -28));
      }
      return signal;
    }
  },
  MORSE {
    @Override
    double[] next(Random random) {
      double[] signal = Signals.tone(Circuit.CENTRE_HZ + random.nextInt(80) - 60, -15, SECONDS);
      int dotSamples = 200 + random.nextInt(400);
      boolean on = false;
      for (int n = 0; n < SAMPLES; n++) {
        on = n % dotSamples == 0 ? random.nextBoolean() : on;
        signal[n] *= on ? 1 : 0;
      }
      return signal;
    }
  };

  private static final int SECONDS = 10;
  private static final int SAMPLES = Signals.count(SECONDS);

  abstract double[] next(Random random);

  /** The sample at another speed, and so at another pitch, and at another level. */
  static double[] anotherTalker(Random random) {
    Clip faster = new Clip(SpeechSample.samples(), 7000 + 100 * random.nextInt(80));
    return Signals.amplified(faster.atRate(8000).samples(), 5 - 15 * random.nextDouble());
  }

  private static double[] phaseKeyed(Random random, double hz, int baud, double dbfs) {
    double[] signal = new double[SAMPLES];
    double amplitude = Level.amplitude(dbfs);
    double phase = 0;
    for (int n = 0; n < SAMPLES; n++) {
      phase = n * baud % 8000 < baud ? random.nextInt(8) * Math.PI / 4 : phase;
      signal[n] = amplitude * Math.sin(2 * Math.PI * hz * n / 8000 + phase);
    }
    return signal;
  }
}
