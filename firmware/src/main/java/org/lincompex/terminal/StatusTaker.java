package org.lincompex.terminal;

import java.util.List;
import org.HdrHistogram.Histogram;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.Levels;
import org.lincompex.config.OutputPin;
import org.lincompex.config.Settings;
import org.lincompex.dsp.Decibels;
import org.lincompex.signalling.TelephoneNumber;
import org.lincompex.terminal.panel.Outputs;

/** Puts the audio thread's readings into the user's units. */
final class StatusTaker {
  private static final double FLOOR_DB = -120;

  private final AudioLoop loop;
  private final Mailbox mailbox;
  private final Outputs outputs;
  private final Histogram blockTimes = new Histogram(2);

  StatusTaker(AudioLoop loop, Mailbox mailbox, Outputs outputs) {
    this.loop = loop;
    this.mailbox = mailbox;
    this.outputs = outputs;
  }

  Status take(Settings settings, List<Status.Alarm> alarms, long rateHz) {
    Orders orders = mailbox.orders;
    Readings readings = loop.readings;
    ChannelSettings channel = orders.path().design.channel();
    boolean running = mailbox.session != null;
    boolean signal = outputs.isOn(OutputPin.M_LEAD);
    return new Status(
        channel.system(),
        orders.txMode(),
        orders.rxMode(),
        orders.rxCalibration(),
        orders.noiseReduction(),
        orders.trackTuning(),
        orders.privacyInForce(),
        settings.keying().mode(),
        orders.standby(),
        outputs.isOn(OutputPin.PTT),
        signal,
        readings.calibrated,
        running && readings.overload,
        readings.mistuningMillihertz / 1000.0,
        signal ? tenths(Decibels.toDouble(readings.signalToNoiseDb)) : null,
        readings.calibrationsSent,
        readings.calibrationsReceived,
        channel.levels(),
        settings.line().inDbr(),
        settings.line().outDbr(),
        running
            ? meters(channel.levels())
            : new Status.Meters(FLOOR_DB, FLOOR_DB, FLOOR_DB, FLOOR_DB),
        new Status.Call(
            settings.dialling().role(),
            readings.callState,
            new TelephoneNumber(readings.numberCode).toString(),
            readings.refusedNumbers),
        alarms,
        audio(readings, rateHz));
  }

  private Status.Meters meters(Levels levels) {
    Port line = loop.processor.line;
    Port radio = loop.processor.radio;
    return new Status.Meters(
        level(line.inMeter, levels.lineInDbfs()),
        level(line.outMeter, levels.lineOutDbfs()),
        level(radio.inMeter, 0),
        level(radio.outMeter, 0));
  }

  private Status.Audio audio(Readings readings, long rateHz) {
    blockTimes.add(loop.blockTimes.getIntervalHistogram());
    return new Status.Audio(
        (double) readings.blocks / Block.PER_SECOND,
        readings.underruns,
        rateHz > 0 ? (double) rateHz : null,
        blockTimes.getValueAtPercentile(50),
        blockTimes.getValueAtPercentile(99.9),
        blockTimes.getMaxValue());
  }

  private static double level(Port.Meter meter, double referenceDbfs) {
    double dbfs = Decibels.toDouble(Decibels.ofSinePower(meter.meanSquare()));
    return dbfs <= FLOOR_DB ? FLOOR_DB : tenths(dbfs - referenceDbfs);
  }

  private static double tenths(double value) {
    return Math.round(value * 10) / 10.0;
  }
}
