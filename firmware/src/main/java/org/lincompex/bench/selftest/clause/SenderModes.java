package org.lincompex.bench.selftest.clause;

import java.util.List;
import org.jetbrains.annotations.ApiStatus;
import org.lincompex.air.Levels;
import org.lincompex.bench.instrument.Spectrum;
import org.lincompex.bench.report.Limit;
import org.lincompex.bench.selftest.rig.Curves;
import org.lincompex.bench.selftest.rig.Rig;
import org.lincompex.bench.selftest.rig.Section;
import org.lincompex.bench.selftest.rig.Staircase;
import org.lincompex.transmit.TransmitMode;

/** The sending modes of clause 5.2.4. */
@ApiStatus.Internal
public final class SenderModes {
  private static final String CLAUSE = "5.2.4";
  private static final Staircase STEPS = new Staircase(0, -20, -40);

  private SenderModes() {}

  public static void measure(Rig rig, Section section) {
    double[] line = STEPS.signal((dbm0, seconds) -> rig.lineTone(Rig.TEST_HZ, dbm0, seconds));
    for (TransmitMode mode :
        List.of(TransmitMode.COMPRESS, TransmitMode.BYPASS, TransmitMode.WIDEBAND)) {
      double[] sent = rig.send(mode, line);
      section.check(
          CLAUSE,
          mode + ": control tone's suppression",
          Limit.atLeast(60, "dB"),
          STEPS.read(sent, (settled, dbm0) -> suppressionDb(rig, settled)));
      if (mode != TransmitMode.COMPRESS) {
        section.check(
            CLAUSE,
            mode + ": gain error, 0 to -40 dBm0",
            Limit.around(0, 0.5, "dB"),
            STEPS.errors(Curves.map(STEPS.testToneDbfs(sent), rig::sentDb), dbm0 -> dbm0));
      }
    }
    VoiceResponse.checkWideband(
        section,
        CLAUSE,
        (hz, seconds) -> rig.lineTone(hz, -10, seconds),
        tones -> rig.send(TransmitMode.WIDEBAND, tones));
  }

  private static double suppressionDb(Rig rig, double[] settled) {
    double dbfs =
        Spectrum.of(settled, settled.length).bandDbfs(rig.centreHz() - 90, rig.centreHz() + 90);
    return -Levels.CONTROL_BELOW_TEST_TONE_DB - rig.sentDb(dbfs);
  }
}
