package org.lincompex.receive;

import org.lincompex.PerBlock;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.History;
import org.lincompex.dsp.Rates;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The receiver and each of its blocks, on speech at 20 dB. */
public class ReceiverBenchmark extends PerBlock {
  private static final int NOISE = Decibels.of(102);

  private final Tape radio = new Tape(Circuit.steady(20, Circuit.SENT));
  private final Receiver receiver = Circuit.receiver();
  private final History history = new History(ControlFilter.LENGTH);
  private final VoiceChannel voiceChannel = new VoiceChannel(Circuit.CHANNEL, history, null, 0);
  private final ControlFilter controlFilter = new ControlFilter(Circuit.CHANNEL.system());
  private final CalibrationChannel calibration = new CalibrationChannel(Circuit.CHANNEL, history);
  private final CarrierCanceller canceller = new CarrierCanceller();
  private final NoiseEstimator estimator = new NoiseEstimator();
  private final ToneTracker tracker = new ToneTracker();
  private final SignalDetector detector = new SignalDetector(0);
  private final FadingRegulator regulator = new FadingRegulator(Decibels.of(123), 6);
  private final NoiseReducer reducer = new NoiseReducer();
  private final TuningTracker tuning = new TuningTracker(Circuit.CHANNEL.system());
  private final Complex sample = new Complex();
  private Tape voice;
  private Tape tone;

  /** Records what the two filters give, with real and imaginary parts in turn. */
  @Setup
  public void record() {
    int samples = Circuit.SENT.length / LOOP_SAMPLES * LOOP_SAMPLES;
    double[] voiceParts = new double[samples];
    double[] toneParts = new double[samples / 8];
    for (int n = 0; n < samples; n++) {
      int next = radio.next();
      history.push(next);
      voiceChannel.process(NOISE);
      Complex filtered = voiceChannel.filtered();
      voiceParts[n] = (n % 2 == 0 ? filtered.re : filtered.im) / 0x1p23;
      if (controlFilter.push(next)) {
        controlFilter.output(sample);
        toneParts[n / 16 * 2] = sample.re / 0x1p23;
        toneParts[n / 16 * 2 + 1] = sample.im / 0x1p23;
      }
    }
    voice = new Tape(voiceParts);
    tone = new Tape(toneParts);
  }

  private Complex next(Tape parts) {
    sample.set(parts.next(), parts.next());
    return sample;
  }

  @Benchmark
  public int whole() {
    int sum = 0;
    for (int n = 0; n < LOOP_SAMPLES; n++) {
      sum += receiver.process(radio.next());
    }
    return sum;
  }

  @Benchmark
  public int voiceChannel() {
    int sum = 0;
    for (int n = 0; n < LOOP_SAMPLES; n++) {
      history.push(radio.next());
      sum += voiceChannel.process(NOISE);
    }
    return sum;
  }

  @Benchmark
  public void controlFilter() {
    for (int n = 0; n < LOOP_SAMPLES; n++) {
      if (controlFilter.push(radio.next())) {
        controlFilter.output(sample);
      }
    }
  }

  @Benchmark
  public void calibrationDetector() {
    for (int n = 1; n <= LOOP_SAMPLES; n++) {
      history.push(radio.next());
      if (n % ControlFilter.STEP_SAMPLES == 0) {
        calibration.step(1L << 40, 1L << 34);
      }
    }
  }

  @Benchmark
  public void carrierCanceller() {
    for (int n = 0; n < CONTROL_SAMPLES; n++) {
      canceller.process(next(tone));
    }
  }

  @Benchmark
  public void toneTracker() {
    for (int n = 0; n < CONTROL_SAMPLES; n++) {
      estimator.process(next(tone), false);
      tracker.process(sample, estimator);
    }
  }

  @Benchmark
  public void signalDetector() {
    for (int n = 0; n < CONTROL_SAMPLES; n++) {
      detector.process(next(tone), 1L << 40, 1L << 36, false);
    }
  }

  @Benchmark
  public void fadingRegulator() {
    for (int n = 0; n < VOICE_SAMPLES; n += Rates.VOICE_SAMPLES_PER_MS) {
      regulator.process(next(voice).power(), -20 * Decibels.ONE, true);
    }
  }

  @Benchmark
  public void noiseReducer() {
    for (int n = 0; n < VOICE_SAMPLES; n++) {
      reducer.process(next(voice), NOISE);
    }
  }

  @Benchmark
  public void tuningTracker() {
    for (int n = 0; n < VOICE_SAMPLES; n++) {
      tuning.hearVoice(next(voice));
    }
    for (int n = 0; n < CONTROL_SAMPLES; n++) {
      tuning.step(next(tone), 1L << 40, true);
    }
  }
}
