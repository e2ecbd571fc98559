package org.lincompex.hal;

import java.util.Optional;

/** What keeps the audio thread on time. Each call returns what to set if the system refuses. */
public interface RealTime {
  /** For a board that needs no help, or a codec that does not pace its reader. */
  RealTime NONE =
      new RealTime() {
        @Override
        public Optional<String> lockMemory() {
          return Optional.empty();
        }

        @Override
        public Optional<String> raiseCurrentThread() {
          return Optional.empty();
        }
      };

  Optional<String> lockMemory();

  Optional<String> raiseCurrentThread();
}
