package org.lincompex.bench.selftest.clause;

import java.util.List;
import org.jetbrains.annotations.ApiStatus;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.report.Limit;
import org.lincompex.bench.selftest.rig.Curves;
import org.lincompex.bench.selftest.rig.Rig;
import org.lincompex.bench.selftest.rig.Section;
import org.lincompex.bench.selftest.rig.Staircase;
import org.lincompex.receive.ReceiveMode;
import org.lincompex.receive.Receiver;

/** The receiving modes of clause 5.3.5, and the detector that two of them turn on. */
@ApiStatus.Internal
public final class ReceiverModes {
  private static final String CLAUSE = "5.3.5";
  private static final Staircase STEPS = new Staircase(0, -20, -40);
  private static final Limit TRUE_LEVEL = Limit.around(0, 0.5, "dB");

  /** PEP over the noise in 3 kHz with one channel, which is 3 dB in the voice channel. */
  private static final double USABLE_DB = 10;

  private ReceiverModes() {}

  public static void measure(Rig rig, Section section) {
    double[] plain = STEPS.signal((db, seconds) -> rig.radioTone(Rig.TEST_HZ, db, seconds));
    double[] expanded =
        Signals.sum(
            rig.radioTone(Rig.TEST_HZ, 0, Signals.seconds(plain.length)),
            rig.controlTone(STEPS.signal(Curves::constant)));
    for (ReceiveMode mode : List.of(ReceiveMode.AUTO_MUTE, ReceiveMode.AUTO_BYPASS)) {
      section.check(
          CLAUSE, mode + ": error when expanding", TRUE_LEVEL, errorsDb(rig, mode, expanded));
    }
    double[] noSignal = Signals.concat(rig.noise(USABLE_DB, 2, 1), plain);
    section.check(
        CLAUSE,
        "auto-mute: peak output on noise and on plain tones",
        Limit.atMost(-80, "dBm0"),
        rig.heardDbm0(Level.peakDbfs(rig.receive(ReceiveMode.AUTO_MUTE, noSignal))));
    section.check(
        CLAUSE,
        "auto-bypass: gain error with no control tone",
        TRUE_LEVEL,
        errorsDb(rig, ReceiveMode.AUTO_BYPASS, plain));
    for (ReceiveMode mode : List.of(ReceiveMode.BYPASS, ReceiveMode.WIDEBAND)) {
      section.check(
          CLAUSE,
          mode + ": gain error, with and without control tone",
          TRUE_LEVEL,
          Signals.concat(
              errorsDb(rig, mode, plain),
              errorsDb(rig, mode, rig.withControl(plain, Rig.CENTRE_DBM0))));
    }
    VoiceResponse.checkWideband(
        section,
        CLAUSE,
        (hz, seconds) -> rig.radioTone(hz, -10, seconds),
        tones -> rig.receive(ReceiveMode.WIDEBAND, tones));
    section.check(
        CLAUSE,
        "time to recognise a signal 3 dB above the noise",
        new Limit(0, 300, "ms"),
        Curves.map(
            new double[] {0, Rig.CENTRE_DBM0, Rig.LOWEST_DBM0}, dbm0 -> openingMs(rig, dbm0)));
  }

  private static double[] errorsDb(Rig rig, ReceiveMode mode, double[] radio) {
    return STEPS.errors(
        Curves.map(STEPS.testToneDbfs(rig.receive(mode, radio)), rig::heardDbm0), db -> db);
  }

  /** Until the receiver reports the signal and goes on doing so; NaN if it ends without. */
  private static double openingMs(Rig rig, double dbm0) {
    double[] before = Signals.silence(1);
    double[] signal = rig.withControl(rig.radioTone(Rig.TEST_HZ, 0, 1), dbm0);
    double[] noise = rig.noise(USABLE_DB, 2, (long) dbm0);
    Receiver receiver = rig.receiver(ReceiveMode.AUTO_MUTE);
    int[] radio = Signals.toFixed(Signals.sum(Signals.concat(before, signal), noise));
    int lastClosed = 0;
    for (int n = 0; n < radio.length; n++) {
      receiver.process(radio[n]);
      lastClosed = receiver.isSignalPresent() ? lastClosed : n;
    }
    return receiver.isSignalPresent()
        ? Signals.milliseconds(lastClosed - before.length)
        : Double.NaN;
  }
}
