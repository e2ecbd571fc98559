package org.lincompex.bench.web;

import static org.lincompex.signalling.DiallingRole.EXCHANGE;
import static org.lincompex.signalling.DiallingRole.OPERATOR;

import com.google.gson.JsonObject;
import java.util.List;
import org.lincompex.bench.link.SecondAntenna;
import org.lincompex.bench.link.SideBySide;
import org.lincompex.bench.link.SideBySide.Take;
import org.lincompex.bench.path.Fading;
import org.lincompex.bench.path.Impairments;
import org.lincompex.bench.path.PathSettings;
import org.lincompex.bench.speech.Speech;
import org.lincompex.config.Settings;

/** Everything that the page shows and works. Callers take turns by locking it. */
final class Bench implements AutoCloseable {
  static final int FRAME_MS = 40;

  private static final double FRAME_SECONDS = FRAME_MS / 1000.0;
  private static final PathSettings FIRST_PATH = new PathSettings(Fading.GOOD, 30, 0);
  private static final double POWER_UP_SECONDS = 1.5;
  private static final long SEED = 1;

  private final SideBySide circuit;
  private final Rack near;
  private final Rack far;
  private final SoundFeed sound = new SoundFeed();
  private Keying keying = Keying.DUPLEX;
  private SecondAntenna secondAntenna = SecondAntenna.NONE;
  private String speechName = "";
  private boolean talking = true;
  private double talkerDb;

  Bench() {
    Settings operator = keying.settings(OPERATOR);
    Settings exchange = keying.settings(EXCHANGE);
    circuit = new SideBySide(operator, exchange, FIRST_PATH, SEED);
    near = new Rack(circuit.near().board(), operator);
    far = new Rack(circuit.far().board(), exchange);
    powerUp();
    load(Speech.sample());
  }

  /** The terminals miss each other's calibration at keying, which leaves the first to the user. */
  private void powerUp() {
    for (Rack rack : List.of(near, far)) {
      rack.set("privacy", "off");
      rack.set("rx-calibration", "off");
    }
    circuit.advance(POWER_UP_SECONDS);
    near.set("rx-calibration", "on");
    far.set("rx-calibration", "on");
  }

  Rack near() {
    return near;
  }

  Rack far() {
    return far;
  }

  PathSettings path() {
    return circuit.path();
  }

  void setPath(PathSettings path) {
    circuit.setPath(path);
  }

  Impairments impairments() {
    return circuit.impairments();
  }

  void setImpairments(Impairments impairments) {
    circuit.setImpairments(impairments);
  }

  void setSecondAntenna(SecondAntenna antenna) {
    secondAntenna = antenna;
    circuit.setSecondAntenna(antenna);
  }

  void setKeying(Keying other) {
    keying = other;
    near.terminal().apply(other.settings(OPERATOR));
    far.terminal().apply(other.settings(EXCHANGE));
  }

  void load(Speech speech) {
    speechName = speech.name();
    circuit.load(speech.samples());
    talking = true;
  }

  /** While on, the speech goes round and round. */
  void setTalking(boolean on) {
    talking = on;
    if (!on) {
      circuit.stop();
    }
  }

  void setTalkerDb(double db) {
    talkerDb = db;
    circuit.setTalkerDb(db);
  }

  /** Moves time on by one frame, and tells what happened in it. */
  JsonObject advance() {
    if (talking && !circuit.isTalking()) {
      circuit.start();
    }
    Take take = circuit.advance(FRAME_SECONDS);
    near.passTime(FRAME_SECONDS);
    far.passTime(FRAME_SECONDS);
    JsonObject frame = sound.toJson(take);
    frame.add("near", near.toJson());
    frame.add("far", far.toJson());
    frame.add("controls", controls());
    return frame;
  }

  @Override
  public void close() {
    circuit.close();
  }

  private JsonObject controls() {
    JsonObject json = new JsonObject();
    json.addProperty("fading", path().fading().toString());
    json.addProperty("snr", path().snrDb());
    json.addProperty("mistuning", path().offsetHz());
    BandControls.show(impairments(), json);
    json.addProperty("antenna", secondAntenna.toString());
    json.addProperty("keying", keying.toString());
    json.addProperty("talker", talkerDb);
    json.addProperty("talking", talking);
    json.addProperty("speech", speechName);
    return json;
  }
}
