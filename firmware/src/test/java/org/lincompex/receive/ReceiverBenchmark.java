package org.lincompex.receive;

import org.lincompex.PerBlock;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.History;
import org.lincompex.receive.blanker.NoiseBlanker;
import org.lincompex.receive.link.VoiceMeter;
import org.lincompex.receive.tone.ToneFilter;
import org.lincompex.receive.voice.VoiceChannel;
import org.openjdk.jmh.annotations.Benchmark;

/** The receiver and its main parts, on speech at 20 dB. */
public class ReceiverBenchmark extends PerBlock {

  private final Tape radio = new Tape(Circuit.steady(20, Circuit.SENT));
  private final Receiver receiver = Circuit.receiver();
  private final History history = new History(ToneFilter.LENGTH);
  private final VoiceChannel voiceChannel =
      new VoiceChannel(Circuit.CHANNEL, history, new VoiceMeter(), null, 0);
  private final ControlFilter controlFilter = new ControlFilter(Circuit.CHANNEL.system());
  private final NoiseBlanker blanker = new NoiseBlanker(Circuit.CHANNEL.levels(), history);
  private final Complex sample = new Complex();
  private final Tape noise = new Tape(Circuit.steady(20, Signals.silence(10)));

  /** With no tone, the search for formats never sleeps. */
  @Benchmark
  public int wholeOnNoise() {
    int sum = 0;
    for (int n = 0; n < LOOP_SAMPLES; n++) {
      sum += receiver.process(noise.next());
    }
    return sum;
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
      sum += voiceChannel.process();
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
  public int noiseBlanker() {
    for (int n = 0; n < LOOP_SAMPLES; n++) {
      history.push(radio.next());
      blanker.process();
    }
    return history.get(0);
  }
}
