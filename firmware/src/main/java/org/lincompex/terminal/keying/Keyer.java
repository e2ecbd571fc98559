package org.lincompex.terminal.keying;

/** Takes an over from PTT on, through the lead time and the traffic, to PTT off. */
public final class Keyer {
  private enum Stage {
    IDLE,
    /** Keyed and silent, while the transmitter's relays settle. */
    LEAD,
    SENDING,
    /** Keyed and silent, while the codec plays what it still holds. */
    DRAINING
  }

  /** Longer ago than any tail or release time. */
  private static final long LONG_AGO_MS = Integer.MAX_VALUE;

  private final int stepMs;
  private Stage stage = Stage.IDLE;
  private long stageMs;
  private long keyedMs;
  private long sinceRequestMs = LONG_AGO_MS;
  private boolean timedOut;

  public Keyer(int stepMs) {
    this.stepMs = stepMs;
  }

  /**
   * Lets one step pass.
   *
   * @param permitted false ends an over at once, without its tail
   * @param drainMs how long a sample takes from here to the codec's output
   */
  public void step(KeyingPlan plan, boolean permitted, boolean requested, int drainMs) {
    sinceRequestMs = requested ? 0 : sinceRequestMs + stepMs;
    stageMs += stepMs;
    keyedMs = isKeyed() ? keyedMs + stepMs : 0;
    timedOut &= sinceRequestMs <= plan.releaseMs();
    // PTT stays on from an over into one that begins while it drains, so the time runs on too.
    boolean overdue = isKeyed() && plan.timeoutMs() > 0 && keyedMs >= plan.timeoutMs();
    if (stage == Stage.LEAD || stage == Stage.SENDING) {
      timedOut = overdue;
      if (!permitted || timedOut || sinceRequestMs > plan.tailMs()) {
        enter(Stage.DRAINING);
      }
    } else if (permitted && requested && !timedOut && !overdue) {
      enter(Stage.LEAD);
    } else if (stageMs >= drainMs) {
      enter(Stage.IDLE);
    }
    if (stage == Stage.LEAD && stageMs >= plan.leadMs()) {
      enter(Stage.SENDING);
    }
  }

  /** Leaves out the tail of a request that has ended. */
  public void skipTail() {
    sinceRequestMs = LONG_AGO_MS;
  }

  /** Unkeys at once, when the audio has stopped. A time-out stays in force. */
  public void drop() {
    enter(Stage.IDLE);
  }

  /** The request was released at some time since the last step, which ends a time-out. */
  public void noteRelease() {
    timedOut = false;
  }

  public boolean isKeyed() {
    return stage != Stage.IDLE;
  }

  /** Whether audio may go to the radio. */
  public boolean isSending() {
    return stage == Stage.SENDING;
  }

  /** Whether the last step was the first in which audio may go to the radio. */
  public boolean hasJustBegun() {
    return isSending() && stageMs == 0;
  }

  public boolean isTimedOut() {
    return timedOut;
  }

  private void enter(Stage next) {
    stage = next;
    stageMs = 0;
  }
}
