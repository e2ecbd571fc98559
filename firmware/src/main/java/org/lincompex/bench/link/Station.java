package org.lincompex.bench.link;

import static org.lincompex.dsp.Rates.CODEC_FRAMES_PER_SAMPLE;
import static org.lincompex.terminal.Terminal.BLOCK_FRAMES;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.lincompex.config.OutputPin;
import org.lincompex.config.Settings;
import org.lincompex.dsp.Decimator;
import org.lincompex.dsp.Interpolator;
import org.lincompex.terminal.mock.MockTerminal;

/** One end of a {@link Link}: a terminal, its radio, and a telephone that works at 8 kHz. */
public final class Station {
  private final MockTerminal board;
  private final Hop outgoing;
  private final Hop incoming;
  private final int[] lineIn = new int[BLOCK_FRAMES];
  private final int[] radioIn = new int[BLOCK_FRAMES];
  private final int[] lineOut = new int[BLOCK_FRAMES];
  private final int[] radioOut = new int[BLOCK_FRAMES];
  private final Interpolator mouthpiece = new Interpolator();
  private final Tap earpiece = new Tap();
  private final Tap radioMonitor = new Tap();
  private IntSupplier talker = () -> 0;

  Station(Settings settings, Hop outgoing, Hop incoming) {
    this.board = new MockTerminal(settings);
    this.outgoing = outgoing;
    this.incoming = incoming;
  }

  public MockTerminal board() {
    return board;
  }

  /** The talker is asked for each sample that goes into the line. */
  public void setTalker(IntSupplier talker) {
    this.talker = talker;
  }

  /** The listener is given each sample that comes out of the line. */
  public void setListener(IntConsumer listener) {
    earpiece.consumer = listener;
  }

  /** The monitor is given each sample that arrives from the radio. */
  public void setRadioMonitor(IntConsumer monitor) {
    radioMonitor.consumer = monitor;
  }

  void step() {
    for (int frame = 0; frame < BLOCK_FRAMES; frame++) {
      int phase = frame % CODEC_FRAMES_PER_SAMPLE;
      if (phase == 0) {
        mouthpiece.push(talker.getAsInt());
      }
      lineIn[frame] = mouthpiece.output(phase);
      radioIn[frame] = incoming.receive();
    }
    board.step(lineIn, radioIn, lineOut, radioOut);
    boolean keyed = board.panel().isOn(OutputPin.PTT);
    for (int frame = 0; frame < BLOCK_FRAMES; frame++) {
      outgoing.send(keyed ? radioOut[frame] : 0);
      earpiece.push(lineOut[frame]);
      radioMonitor.push(radioIn[frame]);
    }
  }

  private static final class Tap {
    private final Decimator decimator = new Decimator();
    private IntConsumer consumer = sample -> {};

    void push(int frame) {
      if (decimator.push(frame)) {
        consumer.accept(decimator.output());
      }
    }
  }
}
