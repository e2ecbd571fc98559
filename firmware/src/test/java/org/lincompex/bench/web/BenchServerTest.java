package org.lincompex.bench.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.bench.audio.Clip;
import org.lincompex.bench.audio.Encoding;
import org.lincompex.bench.instrument.Signals;

/** Speaks HTTP by hand to its own server, since the JDK's client will not send a wrong Host. */
class BenchServerTest {
  private static final byte[] NO_BODY = {};
  private static BenchServer server;
  private static String ownHeaders;

  @BeforeAll
  static void start() throws IOException {
    server = new BenchServer(0);
    String host = server.address().getAuthority();
    ownHeaders = "Host: " + host + "\r\nOrigin: http://" + host;
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void servesThePageOnLoopbackAndForbidsItOtherSources() throws IOException {
    assertThat(server.address().getHost()).isEqualTo("127.0.0.1");
    assertThat(request("GET /", "Host: localhost:1234", NO_BODY))
        .startsWith("HTTP/1.1 200")
        .contains("default-src 'self'", "frame-ancestors 'none'", "<h1>Lincompex bench");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Host: other.invalid", "Host: localhost.invalid:80", "Accept: */*"})
  void refusesAnotherHost(String headers) throws IOException {
    assertThat(request("GET /", headers, NO_BODY)).startsWith("HTTP/1.1 403");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Origin: http://other.invalid",
        "Origin: http://localhost:2",
        "Origin: null",
        "Accept: */*"
      })
  void ignoresOrdersFromAnotherOrigin(String header) throws IOException {
    assertThat(request("POST /mistuning?value=77", "Host: localhost:1\r\n" + header, NO_BODY))
        .startsWith("HTTP/1.1 403");
    assertThat(control("mistuning")).isEqualTo("0.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/Bench.class", "/../report/plot.js", "/absent.js", "/snr?value=1"})
  void getsNothingButThePagesFiles(String path) throws IOException {
    assertThat(request("GET " + path, ownHeaders, NO_BODY)).startsWith("HTTP/1.1 404");
  }

  @ParameterizedTest
  @CsvSource({
    "/snr?value=NaN, snr, must be 0 to 60",
    "/fading?value=awful, fading, moderate",
    "/keying, keying, has no value",
    "/switch?end=near&name=system&value=E, snr, D",
    "/dial?value=12x, snr, digits"
  })
  void namesAMistakeAndChangesNothing(String path, String control, String cause)
      throws IOException {
    String before = control(control);

    assertThat(post(path, NO_BODY)).startsWith("HTTP/1.1 400").contains(cause);
    assertThat(control(control)).isEqualTo(before);
  }

  @Test
  void playsAnUploadAndKeepsItWhenTheNextIsBad() throws IOException {
    String name = "<i>côte & \"île\".wav";
    byte[] wav = new Clip(Signals.tone(500, -6, 1), 16_000).toWav(Encoding.PCM_16);

    assertThat(upload(name, wav)).startsWith("HTTP/1.1 200");
    assertThat(upload("notes.txt", "no audio in here".getBytes(UTF_8)))
        .startsWith("HTTP/1.1 400")
        .contains("text/plain", "notes.txt");
    assertThat(upload("big.wav", new byte[Actions.LARGEST_UPLOAD_MB * 1_000_000 + 1]))
        .startsWith("HTTP/1.1 413");
    assertThat(control("speech")).isEqualTo(name);
  }

  @Test
  void feedsAFewPagesAndStillTakesOrders() throws IOException {
    List<Socket> pages = new ArrayList<>();
    try {
      for (int page = 0; page < Viewers.MOST; page++) {
        Socket socket = send("GET /events", ownHeaders, NO_BODY);
        pages.add(socket);
        BufferedReader feed =
            new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        assertThat(feed.lines().anyMatch("event: format"::equals)).isTrue();
      }

      assertThat(request("GET /events", ownHeaders, NO_BODY)).startsWith("HTTP/1.1 503");
      assertThat(post("/snr?value=12", NO_BODY)).startsWith("HTTP/1.1 200");
      assertThat(control("snr")).isEqualTo("12.0");
    } finally {
      for (Socket page : pages) {
        page.close();
      }
    }
  }

  @Test
  void saysWhenThePortIsTaken() {
    assertThatIOException()
        .isThrownBy(() -> new BenchServer(server.address().getPort()))
        .withMessageContaining("choose another with --port");
  }

  private static String control(String name) {
    return server.advance().getAsJsonObject("controls").get(name).getAsString();
  }

  private static String upload(String name, byte[] file) throws IOException {
    return post("/upload?channel=&name=" + URLEncoder.encode(name, UTF_8), file);
  }

  private static String post(String path, byte[] body) throws IOException {
    return request("POST " + path, ownHeaders, body);
  }

  private static String request(String line, String headers, byte[] body) throws IOException {
    try (Socket socket = send(line, headers, body)) {
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static Socket send(String line, String headers, byte[] body) throws IOException {
    Socket socket = new Socket(server.address().getHost(), server.address().getPort());
    socket.setSoTimeout(60_000);
    String head = "%s HTTP/1.1\r\n%s\r\nContent-Length: %d\r\nConnection: close\r\n\r\n";
    socket.getOutputStream().write(head.formatted(line, headers, body.length).getBytes(UTF_8));
    socket.getOutputStream().write(body);
    return socket;
  }
}
