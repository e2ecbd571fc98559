package org.lincompex.bench.link;

import org.jetbrains.annotations.ApiStatus;
import org.lincompex.bench.path.HfPath;
import org.lincompex.bench.path.Impairments;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.config.Settings;
import org.lincompex.dsp.Rates;
import org.lincompex.terminal.Terminal;

/**
 * Two whole terminals on mock boards, joined both ways by an HF path. The caller's thread moves
 * time on, and one seed always gives the same result.
 */
@ApiStatus.Internal
public final class Link implements AutoCloseable {
  private static final double WIDEST_CLOCK_ERROR_PPM = 1000;

  private final Hop out;
  private final Hop back;
  private final Station near;
  private final Station far;
  private final double farClockRatio;
  private final double nearPepDbfs;
  private final long seed;
  private double farBlocksDue;

  public Link(Settings near, Settings far, PathSettings path, long seed) {
    this(near, far, path, seed, 0);
  }

  /** The far board's clock runs fast by {@code farClockPpm}. */
  public Link(Settings near, Settings far, PathSettings path, long seed, double farClockPpm) {
    if (!(Math.abs(farClockPpm) <= WIDEST_CLOCK_ERROR_PPM)) {
      throw new IllegalArgumentException(
          "the clocks must be within " + WIDEST_CLOCK_ERROR_PPM + " ppm, not " + farClockPpm);
    }
    farClockRatio = 1 + farClockPpm / 1e6;
    nearPepDbfs = near.channel().levels().radioOutPepDbfs();
    this.seed = seed;
    out = new Hop(pathFrom(near, path, seed), 1 / farClockRatio);
    back = new Hop(pathFrom(far, reversed(path), ~seed), farClockRatio);
    this.near = new Station(near, out, back);
    this.far = new Station(far, back, out);
  }

  public Station near() {
    return near;
  }

  public Station far() {
    return far;
  }

  public void setPath(PathSettings path) {
    out.setPath(path);
    back.setPath(reversed(path));
  }

  public void setImpairments(Impairments impairments) {
    out.setImpairments(impairments);
    back.setImpairments(impairments);
  }

  /** The far terminal hears it only if its settings ask for diversity. */
  public void setSecondAntenna(SecondAntenna antenna) {
    out.setSecond(antenna, nearPepDbfs, seed + 1);
  }

  /** One block of the near terminal, and as many of the far one as its clock has made due. */
  public void step() {
    near.step();
    for (farBlocksDue += farClockRatio; farBlocksDue >= 1; farBlocksDue--) {
      far.step();
    }
  }

  public void run(double seconds) {
    long blocks = Math.round(seconds * Rates.CODEC_HZ / Terminal.BLOCK_FRAMES);
    for (long block = 0; block < blocks; block++) {
      step();
    }
  }

  @Override
  public void close() {
    near.board().close();
    far.board().close();
  }

  private static HfPath pathFrom(Settings sender, PathSettings path, long seed) {
    return new HfPath(Rates.CODEC_HZ, sender.channel().levels().radioOutPepDbfs(), path, seed);
  }

  /** A transceiver that hears the other station high is heard low by it. */
  private static PathSettings reversed(PathSettings path) {
    return path.withOffsetHz(-path.offsetHz());
  }
}
