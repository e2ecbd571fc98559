package org.lincompex.bench.link;

import org.jetbrains.annotations.ApiStatus;

/** What the far terminal's second receiver hears. */
@ApiStatus.Internal
public enum SecondAntenna {
  /** Nothing is plugged in. */
  NONE,

  /** The near station, over a path like the first's but with fades and noise of its own. */
  SAME_STATION,

  /** The noise of that path, and no station. */
  ONLY_NOISE
}
