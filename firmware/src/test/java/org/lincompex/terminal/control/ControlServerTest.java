package org.lincompex.terminal.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lincompex.config.OutputPin;
import org.lincompex.config.SettingsSource;
import org.lincompex.terminal.Status;
import org.lincompex.terminal.mock.MockTerminal;
import org.lincompex.terminal.mock.Wiring;

/** Slow and rude clients, on a real socket. */
@Timeout(60)
class ControlServerTest {
  @TempDir private Path folder;
  private final MockTerminal mock =
      new MockTerminal(SettingsSource.mock("keying.mode=half-duplex"));
  private final List<SocketChannel> clients = new ArrayList<>();
  private Path socket;
  private ControlServer server;

  @BeforeEach
  void start() throws IOException {
    socket = folder.resolve("s");
    server =
        new ControlServer(
            ListeningSocket.at(socket),
            mock.terminal(),
            () -> {
              throw new IllegalStateException("the reader has a bug");
            });
    mock.run(0.1, Wiring.SILENCE);
  }

  @AfterEach
  void stop() throws IOException {
    for (SocketChannel client : clients) {
      client.close();
    }
    server.close();
  }

  @Test
  void statusArrivesAsTheTerminalGaveIt() throws IOException {
    assertThat(new ControlClient(socket).status()).isEqualTo(mock.terminal().status());
  }

  @Test
  void clientsThatSayNothingOrHalfALineHoldNobodyUp() throws IOException {
    for (int i = 0; i < 12; i++) {
      send(i % 2 == 0 ? "" : "stat");
    }
    mock.run(1, Wiring.SILENCE);

    Status.Audio audio = new ControlClient(socket).status().audio();
    assertThat(audio.seconds()).isEqualTo(1.1);
    assertThat(audio.underruns()).isZero();
  }

  @Test
  void moreClientsThanThereAreSeatsWaitTheirTurn() throws IOException {
    for (int i = 0; i < 40; i++) {
      send("");
    }
    for (SocketChannel client : clients) {
      client.write(UTF_8.encode("status\n"));
    }

    for (SocketChannel client : clients) {
      assertThat(answer(client)).startsWith("ok\n{");
    }
  }

  @Test
  void clientsThatHangUpUnansweredGiveTheirSeatsBack() throws IOException {
    for (int i = 0; i < 100; i++) {
      send(List.of("", "status\n", "test 100 100 0 keyed\n").get(i % 3)).close();
    }

    assertThat(new ControlClient(socket).status().ptt()).isFalse();
  }

  @Test
  void anEndlessLineOrRandomBytesGetAnError() throws IOException {
    Random random = new Random(1111);
    for (int i = 0; i < 50; i++) {
      byte[] bytes = i == 0 ? "x".repeat(50_000).getBytes(UTF_8) : new byte[300];
      if (i > 0) {
        random.nextBytes(bytes);
      }
      SocketChannel client = send("");
      client.write(ByteBuffer.wrap(bytes));
      assertThat(firstBytes(client, 21)).isEqualTo("error\nunknown request");
    }
  }

  @Test
  void nothingWaitsPastItsDeadline() throws IOException {
    try (ListeningSocket silent = ListeningSocket.at(folder.resolve("silent"));
        Connection connection =
            new Connection(
                SocketChannel.open(UnixDomainSocketAddress.of(silent.path())), Duration.ZERO)) {
      assertThatThrownBy(connection::readLine).hasMessage("no answer in time");
      assertThatThrownBy(() -> connection.writeSamples(new int[4_000_000]))
          .hasMessage("no answer in time");
    }
  }

  @Test
  void aKeyedTestEndsWhenItsClientDoes() throws IOException {
    SocketChannel client = send("test -1 1 480000 keyed\nABCD");
    assertThat(firstBytes(client, 3)).isEqualTo("ok\n");
    stepUntilPtt(true);

    assertThatThrownBy(() -> new ControlClient(socket).exchange(null, null, 8, false))
        .hasMessage("another test is running");
    client.close();
    stepUntilPtt(false);

    assertThat(mock.terminal().status().audio().seconds()).isLessThan(30);
  }

  @Test
  void aReloadThatBreaksLeavesTheTerminalAsItWas() {
    Object before = mock.terminal().settings();

    assertThatThrownBy(new ControlClient(socket)::reload)
        .hasMessage("the old settings stay in force: the reader has a bug");
    assertThat(mock.terminal().settings()).isSameAs(before);
  }

  /** Each request for status lets the server's threads run, so the audio cannot race ahead. */
  private void stepUntilPtt(boolean on) throws IOException {
    while (new ControlClient(socket).status().ptt() != on) {
      mock.step(Wiring.SILENCE);
    }
    assertThat(mock.panel().isOn(OutputPin.PTT)).isEqualTo(on);
  }

  private SocketChannel send(String text) throws IOException {
    SocketChannel client = SocketChannel.open(UnixDomainSocketAddress.of(socket));
    clients.add(client);
    client.write(UTF_8.encode(text));
    return client;
  }

  private static String answer(SocketChannel client) throws IOException {
    return new String(Channels.newInputStream(client).readAllBytes(), UTF_8);
  }

  private static String firstBytes(SocketChannel client, int count) throws IOException {
    return new String(Channels.newInputStream(client).readNBytes(count), UTF_8);
  }
}
