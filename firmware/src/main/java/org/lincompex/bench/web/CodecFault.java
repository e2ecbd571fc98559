package org.lincompex.bench.web;

import org.lincompex.hal.mock.MockCodec.Condition;

/** What the page can do to a terminal's codec, until it is taken back. */
enum CodecFault {
  NONE(Condition.HEALTHY),
  UNPLUGGED(Condition.UNPLUGGED),
  STALLED(Condition.STALLED),
  NO_CLOCK(Condition.RUNAWAY),
  WRONG_RATE(Condition.HEALTHY);

  private final Condition condition;

  CodecFault(Condition condition) {
    this.condition = condition;
  }

  Condition condition() {
    return condition;
  }
}
