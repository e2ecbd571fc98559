package org.lincompex.bench.lineup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.instrument.Sweep;
import org.lincompex.bench.report.Check;
import org.lincompex.bench.report.Limit;
import org.lincompex.bench.report.Plot;
import org.lincompex.dsp.Rates;

/** Judges the response and the group delay that a sweep showed. */
final class CircuitResponse {
  private static final double FLAT_FROM_HZ = 300;
  private static final Limit FLAT = Limit.around(0, 2, "dB");
  private static final Limit EDGE = new Limit(-6, 2, "dB");
  private static final Limit DELAY_SPREAD = Limit.atMost(4, "ms");
  private static final Limit SKEW = Limit.around(0, 4, "ms");

  /** Less than this between voice and control is not worth equalising. */
  private static final double NOTICEABLE_SKEW_MS = 1;

  /** A step this far down may be mostly noise, so its phase says nothing. */
  private static final double LOST_DB = -30;

  private final LincompexSystem system;
  private final boolean radio;
  private final Sheet sheet;
  private final double driftDb;
  private final List<Sweep.Point> points;

  CircuitResponse(Stimulus expected, Sheet sheet, Sweep.Response response) {
    this.sheet = sheet;
    system = expected.terminal().system();
    radio = expected.port() == Port.RADIO;
    driftDb = response.driftDb();
    points =
        response.points().stream()
            .filter(point -> radio || point.hz() <= system.edgeHz())
            .map(
                point ->
                    point.gainDb() > LOST_DB
                        ? point
                        : new Sweep.Point(point.hz(), point.gainDb(), Double.NaN))
            .toList();
  }

  void judge() {
    if (!sheet
        .check("change of level during the sweep", Limit.around(0, 1, "dB"), driftDb)
        .passed()) {
      sheet.advise(
          "The level moved during the sweep, so the response is in doubt. Turn any automatic gain"
              + " control off, and measure again when the path is steady.");
    }
    String filter = radio ? "Widen or move the filters of both radios" : "Equalise the line";
    gain("300-" + system.flatHz() + " Hz", FLAT, between(FLAT_FROM_HZ, system.flatHz()), filter);
    List<Sweep.Point> edges = new ArrayList<>(between(0, LincompexSystem.LOWEST_HZ));
    edges.addAll(between(system.edgeHz(), system.edgeHz()));
    gain("250 and " + system.edgeHz() + " Hz", EDGE, edges, filter);
    double[] voiceMs = values(between(0, system.flatHz()), Sweep.Point::delayMs);
    double spreadMs =
        Arrays.stream(voiceMs).max().orElseThrow() - Arrays.stream(voiceMs).min().orElseThrow();
    Check spread =
        sheet.check("differential delay, 250-" + system.flatHz() + " Hz", DELAY_SPREAD, spreadMs);
    if (spreadMs > spread.limit().highest()) {
      sheet.advise(
          Sheet.format(
              "The delay varies by %.1f ms too much across the voice band. %s.",
              spreadMs - DELAY_SPREAD.highest(), filter));
    }
    if (radio) {
      controlBand();
    }
    draw();
  }

  private void controlBand() {
    List<Sweep.Point> band = between(system.stopHz(), Rates.LOOP_HZ);
    gain(
        "the control band",
        EDGE,
        band,
        "Widen the filters of both radios, or use a narrower system");
    double skewMs = StatUtils.mean(values(band, Sweep.Point::delayMs));
    boolean passed = sheet.check("control tone's delay, beyond the voice's", SKEW, skewMs).passed();
    if (Math.abs(skewMs) >= NOTICEABLE_SKEW_MS) {
      String cure =
          Sheet.format(
              "The radios delay the control tone %.1f ms %s than the voice: set"
                  + " channel.rx_equalisation_ms = %.1f. The sweep is read before the equaliser,"
                  + " so this figure will not change.",
              Math.abs(skewMs), skewMs > 0 ? "more" : "less", skewMs);
      if (passed) {
        sheet.note(cure);
      } else {
        sheet.advise(cure);
      }
    }
  }

  private void gain(String where, Limit limit, List<Sweep.Point> band, String cure) {
    Check check = sheet.check("response, " + where, limit, values(band, Sweep.Point::gainDb));
    if (!check.passed()) {
      double db = check.value();
      double hz =
          band.stream().filter(point -> point.gainDb() == db).findFirst().orElseThrow().hz();
      sheet.advise(
          Sheet.format(
              "The response at %.0f Hz must come %s by %.1f dB. %s.",
              hz,
              db < 0 ? "up" : "down",
              Math.max(limit.lowest() - db, db - limit.highest()),
              cure));
    }
  }

  private void draw() {
    double[] hz = values(points, Sweep.Point::hz);
    double lastHz = hz[hz.length - 1];
    double flat = FLAT.lowest();
    double edge = EDGE.lowest();
    sheet.response(
        points,
        new Plot("Response", "Hz", "dB from that at 1020 Hz")
            .yRange(-15, 5)
            .trace("gain", hz, values(points, Sweep.Point::gainDb))
            .ceiling(hz[0], FLAT.highest(), lastHz, FLAT.highest())
            .floor(
                hz[0],
                edge,
                FLAT_FROM_HZ,
                edge,
                FLAT_FROM_HZ,
                flat,
                system.flatHz(),
                flat,
                system.flatHz(),
                edge,
                lastHz,
                edge),
        new Plot("Group delay", "Hz", "ms from that at 1020 Hz")
            .yRange(-6, 6)
            .trace("delay", hz, values(points, Sweep.Point::delayMs)));
  }

  private List<Sweep.Point> between(double lowHz, double highHz) {
    return points.stream().filter(point -> point.hz() >= lowHz && point.hz() <= highHz).toList();
  }

  private static double[] values(List<Sweep.Point> band, ToDoubleFunction<Sweep.Point> value) {
    return band.stream().mapToDouble(value).toArray();
  }
}
