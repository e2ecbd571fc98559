package org.lincompex.terminal;

import org.jspecify.annotations.Nullable;
import org.lincompex.dsp.Decibels;
import org.lincompex.receive.Receiver;
import org.lincompex.signalling.DiallingDevice;

/** Turns a block from the codec into a block for it, in both directions. Audio thread only. */
final class BlockProcessor {
  /** Just under the highest level that the control tone can carry. */
  private static final int OVERLOAD_DBM0 = Decibels.of(5.9);

  /** How long a brief event shows on an LED. */
  private static final int SHOWN_BLOCKS = 300 / Block.MS;

  final Port line = new Port();
  final Port radio = new Port();

  private final Mailbox mailbox;
  private final Readings readings;
  private final Sender sender = new Sender();
  private final Listener listener = new Listener();
  private final CallHandler calls = new CallHandler();
  private Orders orders;
  private boolean faded = true;
  private @Nullable TestRun test;
  private int earlierCalibrations;
  private int overloadBlocks;
  private int winkBlocks;

  BlockProcessor(Mailbox mailbox, Readings readings) {
    this.mailbox = mailbox;
    this.readings = readings;
    orders = mailbox.orders;
  }

  /**
   * Replaces the inputs in these arrays with the outputs.
   *
   * @param queuedMs how much audio the codec has still to play
   */
  void process(int[] lineFrames, int[] radioFrames, int queuedMs) {
    line.receive(lineFrames);
    radio.receive(radioFrames);
    takeOrders();
    takeTest();
    if (mailbox.calibrate.getAndSet(false)) {
      sender.timer.request();
    }
    boolean faulty = mailbox.faulty;
    DiallingDevice dialling =
        calls.step(orders, mailbox, !faulty && !orders.standby() && !sender.keyer.isTimedOut());
    sender.key(orders, line, faulty, test, queuedMs);
    boolean deaf = orders.plan().halfDuplex() && sender.keyer.isKeyed();
    boolean radioTaken = test != null && test.takesRadio();
    sender.send(orders, !faded && !radioTaken, dialling, line.in, radio.out);
    listener.listen(orders, !faded && !deaf, dialling, radio.in, line.out);
    if (test != null) {
      runTest(test, faulty);
    }
    line.send(lineFrames);
    radio.send(radioFrames);
    publish(deaf);
  }

  /** The audio has stopped for so long that the outputs have expired: the over and the call end. */
  void interrupt() {
    sender.drop();
    calls.abort();
    spoilTest();
    readings.keyed = false;
    calls.publish(readings);
  }

  /** Some audio was lost, so a measurement under way would be wrong. */
  void spoilTest() {
    if (test != null && test.hasBegun()) {
      test.cancel();
    }
  }

  /** A new path takes over after the old one has faded out for a block. */
  private void takeOrders() {
    // Read first and taken last, so that a release never meets the request that it ended.
    boolean released = mailbox.keyingReleased.get();
    Orders wanted = mailbox.orders;
    if (wanted.path() != orders.path()) {
      if (!faded) {
        faded = true;
        return;
      }
      earlierCalibrations += orders.path().receiver.calibrationCount();
      wanted.path().receiver.keepTuningOf(orders.path().receiver);
      sender.timer.request();
    }
    orders = wanted;
    faded = false;
    if (released) {
      mailbox.keyingReleased.set(false);
      sender.keyer.noteRelease();
    }
  }

  private void takeTest() {
    if (test != null && test.isOver() && test.keys()) {
      sender.keyer.skipTail();
    }
    TestRun wanted = mailbox.test;
    test = wanted == null || wanted.isOver() ? null : wanted;
  }

  private void runTest(TestRun run, boolean faulty) {
    if (run.keys() && (faulty || orders.standby() || sender.keyer.isTimedOut())) {
      run.cancel();
    } else if (run.hasBegun() || isReadyFor(run)) {
      run.step(line, radio);
    }
  }

  private boolean isReadyFor(TestRun run) {
    if (run.keys()) {
      return sender.keyer.isSending();
    }
    return !run.takesRadio() || !(sender.keyer.isKeyed() || mailbox.pttPinOn);
  }

  private void publish(boolean deaf) {
    Receiver receiver = orders.path().receiver;
    boolean overloaded =
        line.clippedFrames() + radio.clippedFrames() > 0
            || orders.path().transmitter.levelDbm0() > OVERLOAD_DBM0;
    overloadBlocks = overloaded ? SHOWN_BLOCKS : Math.max(0, overloadBlocks - 1);
    readings.overload = overloadBlocks > 0;
    readings.keyed = sender.keyer.isKeyed();
    readings.timedOut = sender.keyer.isTimedOut();
    readings.calibrationsSent = sender.calibrations();
    readings.signal = receiver.isSignalPresent() && !deaf;
    readings.calibrated = receiver.calibrationCount() > 0;
    int received = earlierCalibrations + receiver.calibrationCount();
    boolean another = received != readings.calibrationsReceived && receiver.calibrationCount() > 1;
    winkBlocks = another ? SHOWN_BLOCKS : Math.max(0, winkBlocks - 1);
    readings.calibratedAgain = winkBlocks > 0;
    readings.calibrationsReceived = received;
    readings.mistuningMillihertz = receiver.mistuningMillihertz();
    readings.signalToNoiseDb = receiver.signalToNoiseDb();
    calls.publish(readings);
  }
}
