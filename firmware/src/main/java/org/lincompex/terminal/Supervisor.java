package org.lincompex.terminal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lincompex.config.OutputPin;
import org.lincompex.config.Settings;
import org.lincompex.privacy.PrivacyMode;
import org.lincompex.terminal.panel.BlinkCode;
import org.lincompex.terminal.panel.Control;
import org.lincompex.terminal.panel.Outputs;
import org.lincompex.terminal.panel.Switches;

/**
 * Stands between the audio thread and the world: it passes the switches in and drives the outputs,
 * and turns those off when the audio stops. A tick in which nothing changes allocates nothing.
 */
final class Supervisor {
  private static final Status.Alarm TIMED_OUT =
      new Status.Alarm(Fault.TIME_OUT, "keyed for too long; release the request to key again");

  private final Switches switches;
  private final Outputs outputs;
  private final Mailbox mailbox;
  private final Readings readings;
  private final CodecKeeper codec;
  private final Herald herald;
  private final BlinkCode faultCode = new BlinkCode();
  private Status.@Nullable Alarm selfTest;

  Supervisor(
      Switches switches,
      Outputs outputs,
      Mailbox mailbox,
      Readings readings,
      CodecKeeper codec,
      Herald herald) {
    this.switches = switches;
    this.outputs = outputs;
    this.mailbox = mailbox;
    this.readings = readings;
    this.codec = codec;
    this.herald = herald;
  }

  void tick(Settings settings, long nowNanos) {
    codec.tick(nowNanos);
    mailbox.faulty = codec.alarm() != null || selfTest != null;
    CodecSession session = mailbox.session;
    boolean live = session != null && session.isLive(nowNanos);
    driveLeads(live && !mailbox.faulty, live);
    Status.Alarm alarm = gravestAlarm();
    driveLamps(live, alarm, nowNanos);
    TestRun test = mailbox.test;
    if (test != null && (test.isOver() || codec.alarm() != null)) {
      test.cancel();
      mailbox.test = null;
    }
    boolean wasPressed = switches.isOn(Control.CALIBRATE);
    if (switches.poll(nowNanos)) {
      boolean wasRequested = mailbox.orders.switchesRequest();
      giveOrders(settings);
      if (wasRequested && !mailbox.orders.switchesRequest()) {
        mailbox.keyingReleased.set(true);
      }
      if (switches.isOn(Control.CALIBRATE) && !wasPressed) {
        mailbox.calibrate.set(true);
      }
    }
    herald.tick(nowNanos, readings, alarm, codec.isStuck(nowNanos));
  }

  void giveOrders(Settings settings) {
    switches.fallBackOn(settings);
    mailbox.orders = Orders.of(settings, switches, mailbox.orders.path());
  }

  void failSelfTest(String detail) {
    selfTest = new Status.Alarm(Fault.SELF_TEST, detail);
    mailbox.faulty = true;
  }

  /** The gravest first. */
  List<Status.Alarm> alarms() {
    return Stream.of(selfTest, codec.alarm(), timeOut()).filter(Objects::nonNull).toList();
  }

  Status.@Nullable Alarm gravestAlarm() {
    if (selfTest != null) {
      return selfTest;
    }
    return codec.alarm() != null ? codec.alarm() : timeOut();
  }

  private Status.@Nullable Alarm timeOut() {
    return readings.timedOut ? TIMED_OUT : null;
  }

  private void driveLeads(boolean sound, boolean live) {
    boolean ptt = sound && readings.keyed;
    outputs.set(OutputPin.PTT, ptt);
    mailbox.pttPinOn = ptt;
    outputs.set(OutputPin.LOOP_RELAY, sound && readings.loopClosed);
    outputs.set(OutputPin.ECHO_SUPPRESSOR, sound && readings.echoSuppressorDisabled);
    outputs.set(OutputPin.M_LEAD, live && readings.signal);
  }

  private void driveLamps(boolean live, Status.@Nullable Alarm alarm, long nowNanos) {
    boolean all = switches.isOn(Control.LAMP_TEST);
    int flashes = alarm == null ? 0 : alarm.fault().flashes();
    outputs.set(OutputPin.RUNNING, all || live);
    outputs.set(OutputPin.TRANSMITTING, all || mailbox.pttPinOn);
    outputs.set(OutputPin.SIGNAL, all || (live && readings.signal));
    outputs.set(OutputPin.CALIBRATED, all || (readings.calibrated && !readings.calibratedAgain));
    outputs.set(OutputPin.OVERLOAD, all || (live && readings.overload));
    outputs.set(OutputPin.FAULT, faultCode.isLit(flashes, nowNanos) || all);
    outputs.set(OutputPin.PRIVACY, all || mailbox.orders.privacyInForce() != PrivacyMode.OFF);
  }
}
