package org.lincompex.bench.web;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import org.lincompex.air.LincompexSystem;
import org.lincompex.bench.demo.Spectrogram;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.instrument.Spectrum;
import org.lincompex.bench.link.SideBySide.Take;
import org.lincompex.dsp.Rates;

/** Packs sound for the page: samples to play, and rows of the waterfall. */
final class SoundFeed {
  private static final int WINDOW_SAMPLES = 512;
  private static final int ROW_SAMPLES = 80;
  private static final int HIGHEST_HZ = 3500;

  /** A little above the control tone. */
  private static final double BRIGHTEST_DBFS = -17;

  /** The end of the last take, with which the next one's first windows begin. */
  private double[] overlap = new double[WINDOW_SAMPLES - ROW_SAMPLES];

  /** What the page needs to know to read the feed. */
  static JsonObject format() {
    JsonObject controlHz = new JsonObject();
    for (LincompexSystem system : LincompexSystem.values()) {
      controlHz.addProperty(system.toString(), system.controlCentreHz());
    }
    JsonObject json = new JsonObject();
    json.addProperty("rate_hz", Rates.LOOP_HZ);
    json.addProperty("bin_hz", (double) Rates.LOOP_HZ / WINDOW_SAMPLES);
    json.add("control_hz", controlHz);
    json.add("palette", new Gson().toJsonTree(Spectrogram.palette()));
    return json;
  }

  JsonObject toJson(Take take) {
    double[] radio = Signals.concat(overlap, take.radio());
    overlap = Arrays.copyOfRange(radio, radio.length - overlap.length, radio.length);
    JsonArray rows = new JsonArray();
    for (Spectrum row : Spectrum.spectrogram(radio, WINDOW_SAMPLES, ROW_SAMPLES)) {
      rows.add(base64(Spectrogram.shades(row, HIGHEST_HZ, BRIGHTEST_DBFS)));
    }
    JsonObject audio = new JsonObject();
    audio.addProperty("lincompex", floats(take.lincompex()));
    audio.addProperty("ssb", floats(take.ssb()));
    audio.addProperty("original", floats(take.original()));
    JsonObject json = new JsonObject();
    json.add("rows", rows);
    json.add("audio", audio);
    return json;
  }

  private static String floats(double[] samples) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * samples.length).order(ByteOrder.LITTLE_ENDIAN);
    for (double sample : samples) {
      bytes.putFloat((float) sample);
    }
    return base64(bytes.array());
  }

  private static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }
}
