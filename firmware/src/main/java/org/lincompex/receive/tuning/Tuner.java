package org.lincompex.receive.tuning;

import org.jetbrains.annotations.ApiStatus;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.ControlLaw;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.Decibels;
import org.lincompex.dsp.History;
import org.lincompex.receive.link.LinkEstimator;
import org.lincompex.receive.link.LinkState;
import org.lincompex.receive.link.Tuning;
import org.lincompex.receive.link.VoiceMeter;
import org.lincompex.receive.tone.ControlChannel;
import org.lincompex.receive.tone.ToneFilter;
import org.lincompex.receive.tuning.RestingTone.Finding;

/**
 * Decides on the correction for mistuning. A calibration format settles it. In a transmission that
 * has none, the frequency at which the tone rests before a word does, for that transmission only.
 */
@ApiStatus.Internal
public final class Tuner {
  private static final int IDLE_MILLIHERTZ =
      ControlLaw.offsetMillihertz(ControlLaw.FLOOR_DBM0 * Decibels.ONE);

  /** Makers differ by 10 Hz either way in where the tone rests. */
  private static final int ANY_MAKER_MILLIHERTZ = 11_000;

  /** Once a calibrated station's rest has been measured, a smaller difference is worth a move. */
  private static final int KNOWN_MAKER_MILLIHERTZ = 5000;

  /**
   * A resting tone has no pattern to identify it, so it is trusted only up to half way to the next
   * system's tone.
   */
  private static final int REACH_MILLIHERTZ = 160_000;

  /** The watched band is centred between a format and a rest. */
  private static final int BAND_MILLIHERTZ = IDLE_MILLIHERTZ / 2;

  /** A transmission that has been open this long without a rest did not begin with one. */
  private static final int OPENING_STEPS = 300 / ToneFilter.STEP_MS;

  /** In a net, a gap this long may be a change of station, however the signal went. */
  private static final int HANDOVER_STEPS = 400 / ToneFilter.STEP_MS;

  /** Noise passes for a tone now and then, so it takes a quarter as long to forget a gap. */
  private static final int RETURN_PER_STEP = 4;

  /** A rest after which the line has not opened in this time was not a Lincompex signal's. */
  private static final int UNANSWERED_STEPS = 3000 / ToneFilter.STEP_MS;

  /** A net is taken to go on until this many formats in a row have agreed. */
  private static final int NET_FORMATS = 4;

  private final CalibrationChannel calibration;
  private final RestingTone rest = new RestingTone();
  private final TuningTracker tracker;
  private final Complex unpacked = new Complex();
  private boolean enabled = true;
  private boolean tracking;
  private int formatCount;
  private int formatMillihertz;
  private int correctionMillihertz;
  private int idleMillihertz = IDLE_MILLIHERTZ;
  private int toleranceMillihertz = ANY_MAKER_MILLIHERTZ;

  /** Counts down from the last format that came from a station tuned apart from the one before. */
  private int netFormats;

  /** Whether this transmission has had a format, and whether it has had that or a rest. */
  private boolean calibrated;

  private boolean settled;
  private boolean restBelieved;
  private boolean knownOffTune;
  private int openSteps;
  private int gapSteps;

  public Tuner(ChannelSettings settings, History radio) {
    calibration = new CalibrationChannel(settings, radio);
    calibration.centreOn(BAND_MILLIHERTZ);
    tracker = new TuningTracker(settings.system());
  }

  /** With this off nothing is corrected, unless tracking is on. */
  public void setEnabled(boolean on) {
    enabled = on;
  }

  public void setTracking(boolean on) {
    tracking = on;
  }

  /** Takes each 4 kHz sample of the voice. */
  public void hearVoice(Complex sample) {
    if (tracking) {
      tracker.hearVoice(sample);
    }
  }

  /** The same for a block of packed samples. */
  public void hearVoice(long[] block, int from, int count) {
    for (int i = from; tracking && i < from + count; i++) {
      unpacked.setPacked(block[i]);
      tracker.hearVoice(unpacked);
    }
  }

  /** One step at the control channel's rate; true when a format has been heard. */
  public boolean step(ControlChannel control, VoiceMeter voice, LinkEstimator link) {
    boolean heard = calibration.step(voice.power(), control.noisePower(), link.isToneUnbroken());
    followTransmissions(link.state());
    if (heard) {
      obeyFormat();
    }
    Finding finding =
        rest.process(
            calibration.sample(), voice.power() - control.voiceNoisePower(), voice.mayBePause());
    if (finding == Finding.RESTING) {
      weighRest(control.hasCarrier());
    } else if (finding == Finding.SPOKE && !control.hasCarrier()) {
      obeyRest(link);
    }
    if (tracking) {
      correct(tracker.step(link.state().isPresent()));
    }
    return heard;
  }

  /** Takes a correction as if a format had given it. */
  public void adopt(int mistuningMillihertz) {
    formatMillihertz = mistuningMillihertz;
    overrule(mistuningMillihertz, true);
  }

  /**
   * Whether the tone can be taken at its word.
   *
   * @param chopped whether something other than a format is known to be making gaps in the tone
   */
  public Tuning tuning(boolean chopped) {
    if (calibration.isInFormat(chopped)) {
      return Tuning.IN_FORMAT;
    }
    if (knownOffTune || (rest.isPending() && restBelieved && restError() < -ANY_MAKER_MILLIHERTZ)) {
      return Tuning.WRONG;
    }
    return isNet() && !settled ? Tuning.UNPROVEN : Tuning.RIGHT;
  }

  /** Positive when the signal arrives high. */
  public int correctionMillihertz() {
    return correctionMillihertz;
  }

  /** How many formats have been heard and obeyed. */
  public int formatCount() {
    return formatCount;
  }

  /** How many samples of the format just heard have still to come from the radio. */
  public int samplesToFormatEnd() {
    return calibration.samplesToEnd();
  }

  private boolean isNet() {
    return netFormats > 0;
  }

  private void followTransmissions(LinkState state) {
    if (state.hasTone()) {
      openSteps = Math.min(OPENING_STEPS, openSteps + 1);
    }
    boolean gone = !state.isPresent() || state == LinkState.ENDED;
    if (gone || state == LinkState.FADED || state == LinkState.DROPPED) {
      gapSteps = Math.min(UNANSWERED_STEPS, gapSteps + 1);
    } else if (state != LinkState.WEAK) {
      gapSteps = Math.max(0, Math.min(HANDOVER_STEPS, gapSteps) - RETURN_PER_STEP);
    }
    boolean handedOver = openSteps > 0 && (gone || (isNet() && gapSteps >= HANDOVER_STEPS));
    if (handedOver || (gone && gapSteps == UNANSWERED_STEPS)) {
      calibrated = false;
      settled = false;
      openSteps = 0;
      if (!tracking && correctionMillihertz != formatMillihertz) {
        overrule(formatMillihertz, true);
      }
    }
  }

  private void obeyFormat() {
    int millihertz = calibration.mistuningMillihertz();
    boolean moved = Math.abs(millihertz - formatMillihertz) > ANY_MAKER_MILLIHERTZ;
    rest.forget();
    gapSteps = 0;
    if (enabled) {
      netFormats = moved && formatCount > 0 ? NET_FORMATS : Math.max(0, netFormats - 1);
      formatCount++;
      adopt(millihertz);
      calibrated = true;
      settled = true;
    }
    knownOffTune = !tracking && Math.abs(millihertz - correctionMillihertz) > ANY_MAKER_MILLIHERTZ;
  }

  /** How far from where it should the tone last rested. */
  private int restError() {
    return rest.millihertz() + BAND_MILLIHERTZ - idleMillihertz;
  }

  private void weighRest(boolean besideCarrier) {
    int error = restError();
    // Steady noise on the far line also holds the tone still, but never higher than its rest.
    boolean expected = !settled && (openSteps < OPENING_STEPS || isNet());
    boolean high = error > ANY_MAKER_MILLIHERTZ && !calibrated;
    boolean moved = rest.isExact() && Math.abs(error) > ANY_MAKER_MILLIHERTZ;
    restBelieved = !besideCarrier && (expected || high || moved);
    if (Math.abs(error) <= toleranceMillihertz) {
      knownOffTune = false;
      settled = true;
    }
    int restMillihertz = idleMillihertz + error;
    if (calibrated
        && rest.isExact()
        && Math.abs(restMillihertz - IDLE_MILLIHERTZ) < ANY_MAKER_MILLIHERTZ) {
      idleMillihertz = restMillihertz;
      toleranceMillihertz = KNOWN_MAKER_MILLIHERTZ;
    }
  }

  private void obeyRest(LinkEstimator link) {
    int error = restError();
    if (rest.isExact()) {
      link.toneRested();
    }
    if (!restBelieved || Math.abs(error) <= toleranceMillihertz) {
      return;
    }
    knownOffTune = !(enabled || tracking) || Math.abs(error) > REACH_MILLIHERTZ;
    if (!knownOffTune) {
      link.wasMistuned(rest.ageSteps());
      overrule(correctionMillihertz + error, false);
      calibrated = false;
      settled = true;
      gapSteps = 0;
    }
  }

  private void overrule(int millihertz, boolean exact) {
    tracker.overrule(millihertz, exact);
    correct(millihertz);
  }

  private void correct(int millihertz) {
    if (millihertz != correctionMillihertz) {
      correctionMillihertz = millihertz;
      calibration.centreOn(millihertz + BAND_MILLIHERTZ);
      rest.forget();
    }
  }
}
