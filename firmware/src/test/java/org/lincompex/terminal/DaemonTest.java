package org.lincompex.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.config.OutputPin;
import org.lincompex.config.Settings;
import org.lincompex.hal.Board;
import org.lincompex.hal.Clock;
import org.lincompex.hal.RealTime;
import org.lincompex.terminal.mock.MockAudio;
import org.lincompex.terminal.mock.MockDriver;
import org.lincompex.terminal.mock.MockPanel;
import org.lincompex.terminal.mock.Wiring;

/** The terminal on its real threads. Field fault: it stayed keyed after a crash or a stop. */
@Timeout(60)
class DaemonTest {
  private final MockAudio audio = new MockAudio(Settings.DEFAULT.audio());
  private final MockPanel panel = new MockPanel(Settings.DEFAULT, Set.of());
  private final CountDownLatch keyed = new CountDownLatch(1);
  private final List<String> events = new CopyOnWriteArrayList<>();
  private volatile String doomedThread = "";
  private Daemon daemon;

  @ParameterizedTest
  @ValueSource(strings = {"audio", "supervisor", "hardware"})
  void anErrorOnAnyThreadEndsWithPttOff(String thread) throws Exception {
    start(RealTime.NONE);
    doomedThread = thread;

    assertThatThrownBy(daemon::await).hasCauseInstanceOf(OutOfMemoryError.class);
    assertThat(panel.isOn(OutputPin.PTT)).isFalse();
    assertThat(audio.codec().isOpen()).isFalse();
  }

  @Test
  void withoutTheRightToRealTimeItSaysWhatToSetAndRunsOn() throws Exception {
    start(
        new RealTime() {
          @Override
          public Optional<String> lockMemory() {
            return Optional.of("set LimitMEMLOCK; codec open: " + audio.codec().isOpen());
          }

          @Override
          public Optional<String> raiseCurrentThread() {
            return Optional.of("set LimitRTPRIO for " + Thread.currentThread().getName());
          }
        });
    daemon.stop();
    daemon.await();

    assertThat(events)
        .contains("set LimitMEMLOCK; codec open: false", "set LimitRTPRIO for audio", "STOPPING=1");
    assertThat(panel.isOn(OutputPin.PTT)).isFalse();
  }

  private void start(RealTime realTime) throws Exception {
    Clock clock =
        () -> {
          dieIfDoomed();
          return audio.clock().nanos();
        };
    Board board = new Board(audio.codec(), panel.pins(), clock, realTime, events::add);
    Log log = (level, text) -> events.add(text);
    daemon = new Daemon(new Terminal(Settings.DEFAULT, panel.wiring(), board, log, Runnable::run));
    panel.watch(
        (output, on) -> {
          if (output == OutputPin.PTT && on) {
            keyed.countDown();
          }
        });
    daemon.start(realTime, log, () -> {});
    Wiring wiring = (lineOut, radioOut, lineIn, radioIn) -> dieIfDoomed();
    daemon.spawn("hardware", new MockDriver(audio, wiring, daemon::isRunning)::runInRealTime);
    keyed.await();
  }

  private void dieIfDoomed() {
    if (Thread.currentThread().getName().equals(doomedThread)) {
      throw new OutOfMemoryError();
    }
  }
}
