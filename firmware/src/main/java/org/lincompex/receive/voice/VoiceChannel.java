package org.lincompex.receive.voice;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.Scrambler;
import org.lincompex.air.VoiceFilter;
import org.lincompex.dsp.Complex;
import org.lincompex.dsp.ComplexDelay;
import org.lincompex.dsp.HalfBandDownconverter;
import org.lincompex.dsp.History;
import org.lincompex.dsp.Rates;
import org.lincompex.dsp.ScaledFir;
import org.lincompex.dsp.SlidingMean;
import org.lincompex.dsp.Upconverter;
import org.lincompex.receive.link.VoiceMeter;
import org.lincompex.receive.tone.ToneFilter;

/** From the radio's signal to the voice, retuned and filtered but not yet expanded. */
@ApiStatus.Internal
public final class VoiceChannel {
  private static final int FILTER_SAMPLES =
      HalfBandDownconverter.DELAY_SAMPLES + 2 * VoiceFilter.RECEIVING.delaySamples();

  /** The delay with every option off. */
  public static final int PLAIN_DELAY_SAMPLES = FILTER_SAMPLES + Upconverter.DELAY_SAMPLES;

  private static final int STEP_VOICE_SAMPLES = ToneFilter.STEP_SAMPLES / 2;

  private final HalfBandDownconverter downconverter;
  private final ScaledFir filter;
  private final VoiceMeter meter;
  private final @Nullable Scrambler scrambler;
  private final ComplexDelay equaliser;
  private final Upconverter upconverter;
  private final SlidingMean recentPower = new SlidingMean(4 * Rates.VOICE_SAMPLES_PER_MS);
  private final Complex filtered = new Complex();
  private final Complex voice = new Complex();
  private final long[] stepFiltered = new long[STEP_VOICE_SAMPLES];
  private final long[] stepEnergies = new long[STEP_VOICE_SAMPLES];
  private final long[] block = new long[ToneFilter.STEP_SAMPLES];
  private final int centreMillihertz;
  private final int delaySamples;
  private long inputPower;
  private long comingEnergy;
  private boolean stepped;

  public VoiceChannel(
      ChannelSettings settings,
      History radio,
      VoiceMeter meter,
      @Nullable Scrambler scrambler,
      int equaliserSamples) {
    this.meter = meter;
    this.scrambler = scrambler;
    downconverter = new HalfBandDownconverter(settings.system().voiceCentreHz(), radio);
    filter = VoiceFilter.RECEIVING.buildScaled(settings.system());
    equaliser = new ComplexDelay(equaliserSamples / 2);
    upconverter = new Upconverter(settings.system().voiceCentreHz());
    centreMillihertz = 1000 * settings.system().voiceCentreHz();
    delaySamples =
        PLAIN_DELAY_SAMPLES
            + equaliserSamples
            + (scrambler == null ? 0 : 2 * scrambler.delaySamples());
    restartScrambler(0);
  }

  /** Follows each sample of the history. */
  public int process() {
    stepped = !stepped;
    if (stepped) {
      downconverter.output(filtered);
      filter.process(filtered);
      voice.set(filtered.re, filtered.im);
      comingEnergy += measureAndUndo(voice);
      upconverter.first(voice);
    } else {
      upconverter.second(voice);
    }
    return upconverter.mix(voice);
  }

  /**
   * The block form takes a step of the control channel at a time. Once its samples are in the
   * history, this takes in the first of each two, by its age there.
   */
  public void takeIn(int age) {
    stepFiltered[STEP_VOICE_SAMPLES - 1 - age / 2] = downconverter.unmixed(age);
  }

  /** Gives the samples of the step that was taken in. */
  public void processStep(int[] into, int from) {
    downconverter.mix(stepFiltered, STEP_VOICE_SAMPLES);
    filter.process(stepFiltered, STEP_VOICE_SAMPLES);
    for (int i = 0; i < STEP_VOICE_SAMPLES; i++) {
      voice.setPacked(stepFiltered[i]);
      stepEnergies[i] = measureAndUndo(voice);
      block[i] = voice.packed();
    }
    upconverter.interpolate(block, STEP_VOICE_SAMPLES);
    upconverter.mix(block, into, from, ToneFilter.STEP_SAMPLES);
  }

  /** What {@link #filtered} would have given in that step, as packed samples. */
  public long[] stepFiltered() {
    return stepFiltered;
  }

  /** What {@link #takeComingPower} would have given for one of that step's milliseconds. */
  public long stepPower(int ms) {
    long energy = 0;
    for (int i = 0; i < Rates.VOICE_SAMPLES_PER_MS; i++) {
      energy += stepEnergies[ms * Rates.VOICE_SAMPLES_PER_MS + i];
    }
    return energy / Rates.VOICE_SAMPLES_PER_MS;
  }

  /** Whether the last sample began a 4 kHz step. */
  public boolean stepped() {
    return stepped;
  }

  /** Taken each millisecond: the mean power about the sample that will leave in one more. */
  public long takeComingPower() {
    long mean = comingEnergy / Rates.VOICE_SAMPLES_PER_MS;
    comingEnergy = 0;
    return mean;
  }

  /** The last step's sample, as it left the filter. */
  public Complex filtered() {
    return filtered;
  }

  /** The mean power of the last 4 ms through the filter. */
  public long inputPower() {
    return inputPower;
  }

  public int delaySamples() {
    return delaySamples;
  }

  public void retune(int mistuningMillihertz) {
    downconverter.tune(centreMillihertz + mistuningMillihertz);
  }

  /** The privacy sequence begins with what comes from the radio this many samples from now. */
  public void restartScrambler(int inSamples) {
    if (scrambler != null) {
      scrambler.restart(-(inSamples + FILTER_SAMPLES) / 2);
    }
  }

  /** Measures a filtered sample, undoes privacy and equalises it, and returns its power then. */
  private long measureAndUndo(Complex sample) {
    inputPower = recentPower.process(sample.power());
    if (scrambler != null) {
      scrambler.process(sample);
    }
    meter.hear(sample);
    equaliser.process(sample);
    return sample.power();
  }
}
