package org.lincompex.terminal;

import org.lincompex.signalling.CallState;

/** What the audio thread, and it alone, writes after each block for the others to read. */
final class Readings {
  volatile boolean keyed;
  volatile boolean timedOut;
  volatile int calibrationsSent;

  volatile boolean signal;
  volatile boolean calibrated;
  volatile boolean calibratedAgain;
  volatile int calibrationsReceived;
  volatile int mistuningMillihertz;
  volatile int signalToNoiseDb;
  volatile boolean overload;

  volatile CallState callState = CallState.IDLE;
  volatile long numberCode;
  volatile int refusedNumbers;
  volatile boolean loopClosed;
  volatile boolean echoSuppressorDisabled;

  /** Counts idle turns too: it stands still only if the thread is stuck. */
  volatile long turns;

  volatile long blocks;
  volatile long underruns;
}
