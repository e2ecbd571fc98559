package org.lincompex.bench.web;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.lincompex.bench.audio.AudioReader;
import org.lincompex.bench.audio.StereoChannel;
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
      case "mistuning" -> bench.setPath(path.withOffsetHz(query.number("value", -120, 120)));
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

  /** One upload at a time bounds the memory. The name is only ever shown: nothing is stored. */
  private synchronized String upload(Query query, InputStream body) throws IOException, Rejection {
    String name = query.text("name");
    name = name.substring(0, Math.min(name.length(), LONGEST_NAME));
    int largestBytes = LARGEST_UPLOAD_MB * 1_000_000;
    byte[] file = body.readNBytes(largestBytes + 1);
    if (file.length > largestBytes) {
      throw new Rejection(
          HTTP_ENTITY_TOO_LARGE, name + " is over the limit of " + LARGEST_UPLOAD_MB + " MB");
    }
    StereoChannel channel =
        query.text("channel").isEmpty()
            ? null
            : query.choice("channel", List.of(StereoChannel.values()));
    List<String> warnings = new ArrayList<>();
    try (AudioReader reader =
        AudioReader.open(new ByteArrayInputStream(file), name, channel, warnings::add)) {
      Speech speech = Speech.read(reader);
      synchronized (bench) {
        bench.load(speech);
      }
    }
    return String.join("\n", warnings);
  }
}
