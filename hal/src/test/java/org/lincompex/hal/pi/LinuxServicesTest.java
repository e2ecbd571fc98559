package org.lincompex.hal.pi;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.LastErrorException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.SynchronousQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lincompex.hal.RealTime;
import org.lincompex.hal.ServiceManager;

/** The C libraries are stand-ins: a real SCHED_FIFO could freeze the machine. */
class LinuxServicesTest {
  private static final int EPERM = 1;

  private final List<String> calls = new ArrayList<>();

  private RealTime realTime(boolean permitted) {
    return new LinuxRealTime(
        () ->
            new LinuxRealTime.LibC() {
              @Override
              public int mlockall(int flags) {
                return record("mlockall(" + flags + ")");
              }

              @Override
              public int sched_setscheduler(int thread, int policy, int[] priority) {
                return record(
                    "sched_setscheduler(%d, %#x, %d)".formatted(thread, policy, priority[0]));
              }

              private int record(String call) {
                if (!permitted) {
                  throw new LastErrorException(EPERM);
                }
                calls.add(call);
                return 0;
              }
            });
  }

  @Test
  void locksMemoryAndRaisesOnlyTheCallingThread() {
    assertThat(realTime(true).lockMemory()).isEmpty();
    assertThat(realTime(true).raiseCurrentThread()).isEmpty();
    assertThat(calls).containsExactly("mlockall(7)", "sched_setscheduler(0, 0x40000001, 45)");
  }

  @Test
  void withoutTheRightItSaysWhatToSet() {
    assertThat(realTime(false).lockMemory().orElseThrow()).contains("LimitMEMLOCK=infinity");
    assertThat(realTime(false).raiseCurrentThread().orElseThrow()).contains("LimitRTPRIO=45");
  }

  @Test
  void withoutJnaItRunsOn() {
    RealTime broken =
        new LinuxRealTime(
            () -> {
              throw new UnsatisfiedLinkError("failed to map segment");
            });
    assertThat(broken.lockMemory().orElseThrow()).contains("noexec");
  }

  @Test
  @Timeout(60)
  void notifiesInOrderAndNeverWaitsForSystemd() throws InterruptedException {
    SynchronousQueue<String> stuckSocket = new SynchronousQueue<>();
    ServiceManager systemd =
        Systemd.start(
            () ->
                (unset, state) -> {
                  try {
                    stuckSocket.put(unset + " " + state);
                  } catch (InterruptedException e) {
                    throw new IllegalStateException(e);
                  }
                  return 1;
                });
    systemd.ready();
    systemd.status("in\nservice");
    for (int i = 0; i < 10_000; i++) {
      systemd.feedWatchdog();
    }
    assertThat(List.of(stuckSocket.take(), stuckSocket.take(), stuckSocket.take()))
        .containsExactly("0 READY=1", "0 STATUS=in service", "0 WATCHDOG=1");
  }
}
