package org.lincompex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.lincompex.bench.instrument.Level;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.config.SettingsSource;
import org.lincompex.dsp.Oscillator;
import org.lincompex.terminal.mock.MockTerminal;

/** A day passes by setting the state. Counters are found, not listed, so that none is forgotten. */
class LongRunTest {
  private static final long DAY_SECONDS = 24 * 3600;
  private static final int FRAMES = 192;

  private final MockTerminal mock =
      new MockTerminal(
          SettingsSource.mock(
              "privacy.mode=split",
              "privacy.key=k",
              "dialling.role=exchange",
              "modes.noise_reduction=true",
              "modes.track_tuning=true"));
  private final int[] radio = new int[FRAMES];

  private record Slot(Object owner, Field field) {
    long get() throws IllegalAccessException {
      return field.getLong(owner);
    }
  }

  @Property(seed = "1", tries = 50)
  void aPhaseIsStillTrueAfterADay(@ForAll @IntRange(min = 1, max = 3_900_000) int millihertz)
      throws Exception {
    long daySamples = DAY_SECONDS * 8000;
    int step = (int) (millihertz * 0x1p32 / 8e6);
    Oscillator oscillator = new Oscillator(8000);
    oscillator.setMillihertz(millihertz);
    Field phase = Oscillator.class.getDeclaredField("phase");
    phase.setAccessible(true);
    phase.setInt(oscillator, (int) (step * daySamples));
    double[] tone = Signals.through(x -> oscillator.sample(1 << 22), Signals.silence(0.05));
    for (int n = 0; n < tone.length; n++) {
      double turns = (step * (daySamples + n + 1) % (1L << 32)) / 0x1p32;
      assertThat(tone[n]).isCloseTo(Math.sin(2 * Math.PI * turns) / 2, within(1e-5));
    }
  }

  @Example
  void everyCounterHasRoomForADayAndTheTerminalWorksAfterOne() throws Exception {
    double beforeDbfs = carryTone(3);
    List<Slot> slots = new ArrayList<>();
    collect(mock.terminal(), slots, Collections.newSetFromMap(new IdentityHashMap<>()));
    // Prime lengths, so that nothing that merely goes round looks as if it kept growing.
    double[] seconds = {0.212, 0.404, 0.292, 0.524, 0.356, 0.668, 0.236, 0.452, 0.596, 0.724};
    long[] first = read(slots);
    long[] last = first;
    boolean[] fell = new boolean[slots.size()];
    double elapsedSeconds = 0;
    for (double each : seconds) {
      carryTone(each);
      long[] now = read(slots);
      for (int i = 0; i < now.length; i++) {
        fell[i] |= now[i] <= last[i];
      }
      last = now;
      elapsedSeconds += each;
    }
    List<String> counters = new ArrayList<>();
    for (int i = 0; i < last.length; i++) {
      if (!fell[i]) {
        Field field = slots.get(i).field();
        counters.add(field.getName());
        double afterADay = last[i] + (last[i] - first[i]) * DAY_SECONDS / elapsedSeconds;
        assertThat(afterADay)
            .as(field.toString())
            .isLessThan(field.getType() == int.class ? Integer.MAX_VALUE : Long.MAX_VALUE);
      }
    }
    assertThat(counters).contains("blocks", "turns");
    for (Slot slot : slots) {
      if (List.of("blocks", "turns").contains(slot.field().getName())
          && slot.field().getType() == long.class) {
        slot.field().setLong(slot.owner(), slot.get() + DAY_SECONDS * 48_000 / FRAMES);
      }
    }
    assertThat(carryTone(2)).isCloseTo(beforeDbfs, within(0.3));
    assertThat(beforeDbfs).isCloseTo(-22, within(1.0));
    assertThat(mock.terminal().status().faults()).isEmpty();
  }

  /**
   * The terminal hears itself. Returns the usual level at which the tone comes back to the line.
   */
  private double carryTone(double seconds) {
    int[] line = new int[FRAMES];
    int[] heard = new int[FRAMES];
    double[] samples = new double[Signals.count(seconds)];
    for (int n = 0; n < FRAMES; n++) {
      line[n] = (int) (0x1p23 * Math.pow(10, -22 / 20.0) * Math.sin(2 * Math.PI * n / 48));
    }
    for (int n = 0; n < samples.length; n++) {
      if (n % (FRAMES / 6) == 0) {
        mock.step(line, radio.clone(), heard, radio);
      }
      samples[n] = heard[6 * n % FRAMES] / 0x1p23;
    }
    return StatUtils.percentile(Level.framesDbfs(samples), 50);
  }

  private static long[] read(List<Slot> slots) throws IllegalAccessException {
    long[] values = new long[slots.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = slots.get(i).get();
    }
    return values;
  }

  private static void collect(Object owner, List<Slot> slots, Set<Object> seen)
      throws IllegalAccessException {
    if (owner == null
        || !owner.getClass().getName().startsWith("org.lincompex.")
        || !seen.add(owner)) {
      return;
    }
    for (Field field : owner.getClass().getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        field.setAccessible(true);
        if (field.getType() == int.class || field.getType() == long.class) {
          slots.add(new Slot(owner, field));
        } else if (!field.getType().isPrimitive()) {
          collect(field.get(owner), slots, seen);
        }
      }
    }
  }
}
