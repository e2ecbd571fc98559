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
import org.lincompex.dsp.PackedComplex;
import org.lincompex.dsp.Rates;
import org.lincompex.dsp.ScaledFir;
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
  private final Complex filtered = new Complex();
  private final Complex voice = new Complex();
  private final long[] blockFiltered = new long[History.LONGEST_BLOCK / 2];
  private final long[] blockPowers = new long[History.LONGEST_BLOCK / 2];
  private final long[] block = new long[History.LONGEST_BLOCK];
  private final int centreMillihertz;
  private final int delaySamples;
  private long stepEnergy;
  private long lastStepEnergy;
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
      stepEnergy += filtered.power();
      voice.set(filtered.re, filtered.im);
      if (scrambler != null) {
        scrambler.process(voice);
      }
      meter.hear(voice);
      equaliser.process(voice);
      comingEnergy += voice.power();
      upconverter.first(voice);
    } else {
      upconverter.second(voice);
    }
    return upconverter.mix(voice);
  }

  /**
   * The block form, without privacy, for the latest samples of the history. The meters hear them
   * later, through {@link #hearStep}.
   */
  public void processBlock(int[] into, int count) {
    int pairs = count / 2;
    downconverter.output(blockFiltered, pairs);
    filter.process(blockFiltered, pairs);
    System.arraycopy(blockFiltered, 0, block, 0, pairs);
    equaliser.process(block, pairs);
    for (int i = 0; i < pairs; i++) {
      blockPowers[i] = PackedComplex.power(block[i]);
    }
    upconverter.interpolate(block, pairs);
    upconverter.mix(block, into, 0, count);
  }

  /** Forgets the last samples of that block, so that they can be heard with another tuning. */
  public void takeBack(int count) {
    filter.takeBack(count / 2);
    equaliser.takeBack(count / 2);
    upconverter.takeBack(count / 2);
  }

  /** Measures the step of the control channel that begins with this sample of the block. */
  public void hearStep(int at) {
    stepEnergy += meter.hear(blockFiltered, at / 2, STEP_VOICE_SAMPLES);
  }

  /** What {@link #filtered} would have given in the block, as packed samples. */
  public long[] blockFiltered() {
    return blockFiltered;
  }

  /** What {@link #takeComingPower} gives for the millisecond that begins with this sample. */
  public long comingPower(int at) {
    long energy = 0;
    for (int i = 0; i < Rates.VOICE_SAMPLES_PER_MS; i++) {
      energy += blockPowers[at / 2 + i];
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

  /** Taken at each step of the control channel: the mean power through the filter, over two. */
  public long takeInputPower() {
    long mean = (lastStepEnergy + stepEnergy) / (2 * STEP_VOICE_SAMPLES);
    lastStepEnergy = stepEnergy;
    stepEnergy = 0;
    return mean;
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
}
