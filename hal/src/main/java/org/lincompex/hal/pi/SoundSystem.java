package org.lincompex.hal.pi;

import java.util.List;
import java.util.Optional;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;

/** What the codec needs of Java Sound, so that tests can supply the cards. */
interface SoundSystem {
  /** Looks afresh each time. */
  List<SoundCard> cards();

  /** A line not yet open; empty if the device does not offer that direction now. */
  <L extends DataLine> Optional<L> line(SoundCard card, Class<L> direction)
      throws LineUnavailableException;
}
