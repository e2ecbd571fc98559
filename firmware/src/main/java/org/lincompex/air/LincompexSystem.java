package org.lincompex.air;

/** The four channel widths of the Recommendation (tables 1 and 2). */
public enum LincompexSystem {
  A(2500, 2700, 2800, 2900),
  B(2200, 2380, 2480, 2580),
  C(1850, 2000, 2100, 2200),
  D(1455, 1575, 1675, 1775);

  /** Where the flat band of every system begins. */
  public static final int LOWEST_HZ = 250;

  private final int flatHz;
  private final int edgeHz;
  private final int stopHz;
  private final int controlCentreHz;

  LincompexSystem(int flatHz, int edgeHz, int stopHz, int controlCentreHz) {
    this.flatHz = flatHz;
    this.edgeHz = edgeHz;
    this.stopHz = stopHz;
    this.controlCentreHz = controlCentreHz;
  }

  /** The voice channel is within 2 dB up to here. */
  public int flatHz() {
    return flatHz;
  }

  /** The voice channel is within 6 dB up to here. */
  public int edgeHz() {
    return edgeHz;
  }

  /** The voice channel is over 55 dB down from here. */
  public int stopHz() {
    return stopHz;
  }

  public int controlCentreHz() {
    return controlCentreHz;
  }

  /** The frequency that is 0 Hz in the complex voice signal: the middle of the voice filter. */
  public int voiceCentreHz() {
    return (stopHz + 45) / 2;
  }

  /** The voice filter is 6 dB down this far either side of {@link #voiceCentreHz()}. */
  public int voiceHalfWidthHz() {
    return stopHz - 85 - voiceCentreHz();
  }
}
