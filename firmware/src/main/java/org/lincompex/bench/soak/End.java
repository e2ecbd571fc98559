package org.lincompex.bench.soak;

import java.nio.DoubleBuffer;
import org.jspecify.annotations.Nullable;
import org.lincompex.bench.audio.Samples;
import org.lincompex.bench.link.Station;
import org.lincompex.config.KeyingSettings;
import org.lincompex.config.OutputPin;
import org.lincompex.dsp.Rates;
import org.lincompex.hal.mock.MockCodec;
import org.lincompex.terminal.panel.Control;

/** One end of the soaked circuit: its talker, its listener, and what has been done to it. */
final class End {
  private final String name;
  private final Station station;
  private final boolean halfDuplex;
  private final double framesPerSecond;
  private final int[] speech;
  private final PttWatch watch;
  private boolean standby;
  private boolean pttPressed;
  private boolean codecHealthy = true;
  private int spoken;
  private long frames;

  /**
   * Its talker repeats the speech, which is at the codec's rate, for ever. The clock's error is
   * against the link's own time.
   */
  End(String name, Station station, KeyingSettings keying, double clockPpm, int[] speech) {
    this.name = name;
    this.station = station;
    this.speech = speech;
    halfDuplex = keying.mode() == KeyingSettings.Mode.HALF_DUPLEX;
    framesPerSecond = Rates.CODEC_HZ * (1 + clockPpm / 1e6);
    watch = new PttWatch(Circuit.STEP_MS, Math.round(keying.timeoutSeconds() * 1000));
    station.setLineSource(this::speak);
  }

  void move(Control control, Object position) {
    station.board().panel().set(control.toString(), position.toString());
    if (control == Control.STANDBY) {
      standby = position.equals("on");
    } else if (control == Control.PTT) {
      pttPressed = position.equals("on");
    }
  }

  void setCodec(MockCodec.Condition condition) {
    station.board().codec().setCondition(condition);
    codecHealthy = condition == MockCodec.Condition.HEALTHY;
  }

  void setPlaybackDriftPpm(int ppm) {
    station.board().codec().setPlaybackDriftPpm(ppm);
  }

  void underrun() {
    station.board().codec().underrun();
    watch.underrun();
  }

  /** Call after every step: says what is wrong with its PTT, if anything. */
  @Nullable String watchPtt() {
    boolean on = station.board().panel().isOn(OutputPin.PTT);
    return watch.step(codecHealthy && !standby, pttPressed || !halfDuplex, on);
  }

  PttWatch watch() {
    return watch;
  }

  /** How many underruns the terminal itself has noticed. */
  long underruns() {
    return station.board().terminal().status().audio().underruns();
  }

  /** When its next line sample falls, in the link's time. */
  double seconds() {
    return (double) frames / framesPerSecond;
  }

  void speakFromTheStart() {
    spoken = 0;
  }

  /** Keeps what the line gives out from now on, until the array is full. */
  void recordInto(double[] heard) {
    DoubleBuffer recording = DoubleBuffer.wrap(heard);
    station.setListener(
        sample -> {
          if (recording.hasRemaining()) {
            recording.put(Samples.fromFixed(sample));
          }
        });
  }

  void stopRecording() {
    station.setListener(null);
  }

  @Override
  public String toString() {
    return name;
  }

  private void speak(int[] block) {
    for (int frame = 0; frame < block.length; frame++) {
      block[frame] = speech[spoken];
      spoken = spoken + 1 == speech.length ? 0 : spoken + 1;
    }
    frames += block.length;
  }
}
