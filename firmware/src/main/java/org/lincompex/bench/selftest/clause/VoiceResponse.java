package org.lincompex.bench.selftest.clause;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jetbrains.annotations.ApiStatus;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.report.Limit;
import org.lincompex.bench.report.Plot;
import org.lincompex.bench.selftest.rig.Curves;
import org.lincompex.bench.selftest.rig.Rig;
import org.lincompex.bench.selftest.rig.Section;
import org.lincompex.bench.selftest.rig.Staircase;
import org.lincompex.receive.ReceiveMode;
import org.lincompex.transmit.TransmitMode;

/** The voice channel against table 1, at either end, and the wideband mode's response. */
@ApiStatus.Internal
public final class VoiceResponse {
  private static final double[] LEVELS_DBM0 = {Rig.HIGHEST_DBM0, Rig.CENTRE_DBM0, Rig.LOWEST_DBM0};
  private static final double FLAT_DB = 2;
  private static final double EDGE_DB = 6;
  private static final double STOP_DB = 55;
  private static final double LOWEST_HZ = 50;
  private static final double HIGHEST_HZ = 3900;
  private static final double PLOT_FLOOR_DB = -100;

  private final Section section;
  private final String clause;
  private final LincompexSystem system;
  private final List<Plot> plots;

  private VoiceResponse(Section section, String clause, LincompexSystem system) {
    this.section = section;
    this.clause = clause;
    this.system = system;
    plots =
        List.of(
            masked("Voice response").yRange(PLOT_FLOOR_DB, 10), masked("Pass band").yRange(-8, 1));
  }

  private Plot masked(String caption) {
    int flatHz = system.flatHz();
    return section
        .plot(caption + " (" + clause + ")", "Hz", "dB")
        .ceiling(0, 0, system.stopHz(), 0, system.stopHz(), -STOP_DB, HIGHEST_HZ, -STOP_DB)
        .floor(
            LincompexSystem.LOWEST_HZ,
            -FLAT_DB,
            flatHz,
            -FLAT_DB,
            flatHz,
            -EDGE_DB,
            system.edgeHz(),
            -EDGE_DB);
  }

  public static void sending(Rig rig, Section section) {
    VoiceResponse response = new VoiceResponse(section, "5.2.1.1", rig.system());
    double[] hz = frequencies(rig.system(), HIGHEST_HZ);
    Staircase steps = new Staircase(hz);
    for (TransmitMode mode : List.of(TransmitMode.BYPASS, TransmitMode.COMPRESS)) {
      response.judge(
          mode == TransmitMode.BYPASS ? "fixed gain" : "gain controlled",
          hz,
          dbm0 ->
              steps.responseDbfs(
                  rig.send(mode, steps.signal((f, seconds) -> rig.lineTone(f, dbm0, seconds)))));
    }
  }

  /** The regulator would lift the stop band, so that is measured at fixed gain alone. */
  public static void receiving(Rig rig, Section section) {
    VoiceResponse response = new VoiceResponse(section, "5.3.1.1", rig.system());
    double[] hz = frequencies(rig.system(), HIGHEST_HZ);
    Staircase all = new Staircase(hz);
    response.judge(
        "fixed gain",
        hz,
        db ->
            all.responseDbfs(
                rig.receive(
                    ReceiveMode.BYPASS,
                    all.signal((f, seconds) -> rig.radioTone(f, db, seconds)))));
    double[] passHz = frequencies(rig.system(), rig.system().edgeHz());
    Staircase pass = new Staircase(passHz);
    double[] voice = pass.signal((f, seconds) -> rig.radioTone(f, 0, seconds));
    response.judge(
        "gain controlled",
        passHz,
        dbm0 ->
            pass.responseDbfs(rig.receive(ReceiveMode.AUTO_MUTE, rig.withControl(voice, dbm0))));
  }

  /** Judges how far the response falls in the wideband mode, given what a path makes of tones. */
  static void checkWideband(
      Section section, String clause, Staircase.StepSource source, UnaryOperator<double[]> path) {
    Staircase steps = new Staircase(150, 200, 300, 600, 1000, 1700, 2400, 2900, 3200, 3400);
    double[] dbfs = steps.responseDbfs(path.apply(steps.signal(source)));
    section.check(
        clause,
        "wideband: spread of the response, 150-3400 Hz",
        Limit.atMost(2, "dB"),
        StatUtils.max(dbfs) - StatUtils.min(dbfs));
  }

  private void judge(String gain, double[] hz, DoubleFunction<double[]> responseAtLevel) {
    List<double[]> losses = new ArrayList<>();
    for (double dbm0 : LEVELS_DBM0) {
      double[] dbfs = responseAtLevel.apply(dbm0);
      double peak = highestIn(hz, dbfs, LincompexSystem.LOWEST_HZ, system.edgeHz());
      // To the 0.01 dB that is printed: a regulator makes all its readings equal but for rounding.
      losses.add(Curves.map(dbfs, level -> Math.rint(100 * (peak - level)) / 100));
    }
    plots.forEach(plot -> plot.trace(gain, hz, Curves.map(losses.get(0), loss -> -loss)));
    int low = LincompexSystem.LOWEST_HZ;
    Band[] bands = {
      new Band("below " + low, 0, low - 1, Limit.atLeast(0, "dB")),
      new Band(low + "-" + system.flatHz(), low, system.flatHz(), Limit.atMost(FLAT_DB, "dB")),
      new Band(
          "up to " + system.edgeHz(),
          system.flatHz(),
          system.edgeHz(),
          Limit.atMost(EDGE_DB, "dB")),
      new Band("from " + system.stopHz(), system.stopHz(), HIGHEST_HZ, Limit.atLeast(STOP_DB, "dB"))
    };
    for (Band band : bands) {
      double[] inBand =
          losses.stream().flatMapToDouble(loss -> within(hz, loss, band.low, band.high)).toArray();
      if (inBand.length > 0) {
        section.check(clause, "loss " + band.name + " Hz, " + gain, band.limit, inBand);
      }
    }
  }

  private record Band(String name, double low, double high, Limit limit) {}

  /** Closest where the mask has corners, and where a stop band's first lobes lie. */
  private static double[] frequencies(LincompexSystem system, double highestHz) {
    return Arrays.stream(
            Signals.concat(
                Curves.range(LOWEST_HZ, 200, 4),
                Curves.range(LincompexSystem.LOWEST_HZ, system.flatHz(), 11),
                Curves.range(system.flatHz(), system.edgeHz(), 3),
                Curves.range(system.edgeHz(), system.stopHz(), 4),
                Curves.range(system.stopHz(), system.stopHz() + 90, 7),
                Curves.range(system.stopHz() + 150, HIGHEST_HZ, 8)))
        .filter(hz -> hz <= highestHz)
        .distinct()
        .toArray();
  }

  private static double highestIn(double[] hz, double[] values, double low, double high) {
    return within(hz, values, low, high).max().orElseThrow();
  }

  private static DoubleStream within(double[] hz, double[] values, double low, double high) {
    return IntStream.range(0, hz.length)
        .filter(i -> hz[i] >= low && hz[i] <= high)
        .mapToDouble(i -> values[i]);
  }
}
