package org.lincompex.bench.web;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lincompex.bench.audio.AudioReader;
import org.lincompex.bench.link.SecondAntenna;
import org.lincompex.bench.path.Fading;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.bench.speech.Speech;
import org.lincompex.signalling.TelephoneNumber;
import org.lincompex.terminal.Refusal;

/** Does what the page asks of the bench. */
final class Actions {
  static final int LARGEST_UPLOAD_MB = 40;

  private static final int LONGEST_NAME = 255;
  private static final double PRESS_SECONDS = 0.2;
  private static final double LAMP_TEST_SECONDS = 1.5;

  private final Bench bench;

  Actions(Bench bench) {
    this.bench = bench;
  }

  /** Returns any warnings for the user, one to a line. */
  String perform(String action, Query query, InputStream body) throws Rejection {
    try {
      if (action.equals("upload")) {
        return upload(query, body);
      }
      synchronized (bench) {
        work(action, query);
      }
      return "";
    } catch (IllegalArgumentException | IOException mistake) {
      throw new Rejection(HTTP_BAD_REQUEST, mistake.getMessage());
    } catch (Refusal refusal) {
      throw new Rejection(HTTP_CONFLICT, refusal.getMessage());
    }
  }

  private void work(String action, Query query) throws Rejection, Refusal {
    PathSettings path = bench.path();
    switch (action) {
      case "switch" -> rack(query).set(query.text("name"), query.text("value"));
      case "calibrate" -> rack(query).press(action, PRESS_SECONDS);
      case "lamp-test" -> rack(query).press(action, LAMP_TEST_SECONDS);
      case "fault" -> rack(query).inject(query.choice("value", List.of(CodecFault.values())));
      case "underrun" -> rack(query).underrun();
      case "fading" ->
          bench.setPath(path.withFading(query.choice("value", List.of(Fading.values()))));
      case "snr" -> bench.setPath(path.withSnrDb(query.number("value", 0, 60)));
      case "mistuning" -> bench.setPath(path.withOffsetHz(query.number("value", -400, 400)));
      case "filter", "sideband", "agc", "crashes", "sparks", "whistle" ->
          bench.setImpairments(BandControls.worked(bench.impairments(), action, query));
      case "antenna" ->
          bench.setSecondAntenna(query.choice("value", List.of(SecondAntenna.values())));
      case "keying" -> bench.setKeying(query.choice("value", List.of(Keying.values())));
      case "talker" -> bench.setTalkerDb(query.number("value", -30, 20));
      case "talking" -> bench.setTalking(query.choice("value", List.of(true, false)));
      case "sample" -> bench.load(Speech.sample());
      case "dial" -> bench.near().terminal().dial(TelephoneNumber.parse(query.text("value")));
      case "release" -> bench.near().terminal().release();
      default -> throw new Rejection(HTTP_NOT_FOUND, "the bench has no such control");
    }
  }

  private Rack rack(Query query) {
    return query.choice("end", List.of("near", "far")).equals("near") ? bench.near() : bench.far();
  }

  /**
   * One upload at a time bounds the memory. It passes through a private temporary file, which a
   * converter can be given; the user's name for it is only shown, and tells a headerless format.
   */
  private synchronized String upload(Query query, InputStream body) throws IOException, Rejection {
    String name = query.text("name");
    name = name.substring(0, Math.min(name.length(), LONGEST_NAME));
    int channel = AudioReader.channelNumber(query.text("channel"));
    List<String> warnings = new ArrayList<>();
    Path file = Files.createTempFile("lincompex-", ".upload");
    try {
      store(body, file, name);
      try (AudioReader reader = AudioReader.open(file, name, channel, warnings::add)) {
        Speech speech = Speech.read(reader);
        synchronized (bench) {
          bench.load(speech);
        }
      }
    } finally {
      Files.delete(file);
    }
    return String.join("\n", warnings);
  }

  private static void store(InputStream body, Path file, String name)
      throws IOException, Rejection {
    byte[] block = new byte[1 << 16];
    long stored = 0;
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int count = body.read(block); count >= 0; count = body.read(block)) {
        stored += count;
        if (stored > LARGEST_UPLOAD_MB * 1_000_000L) {
          throw new Rejection(
              HTTP_ENTITY_TOO_LARGE, name + " is over the limit of " + LARGEST_UPLOAD_MB + " MB");
        }
        out.write(block, 0, count);
      }
    }
  }
}
