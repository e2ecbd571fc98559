package org.lincompex.terminal.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where the control socket is, and who may open it. */
class SocketsTest {
  @TempDir private Path folder;

  @Test
  void itIsForItsOwnerAndGroupAloneAndGoesWhenClosed() throws IOException {
    try (ListeningSocket socket = ListeningSocket.at(folder.resolve("s"))) {
      assertThat(permissions(socket.path())).isEqualTo("rw-rw----");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDeadTerminalsSocketIsReplacedAndALiveOnesIsNot() throws IOException {
    Path path = folder.resolve("s");
    ListeningSocket.at(path).channel().close();
    assertThatThrownBy(new ControlClient(path)::status)
        .hasMessageStartingWith("no terminal is running at");

    try (ListeningSocket live = ListeningSocket.at(path)) {
      assertThatThrownBy(() -> ListeningSocket.at(live.path()))
          .hasMessageEndingWith("another terminal is using it");
      assertThat(path).exists();
    }
  }

  @Test
  void aFileOrALinkInItsPlaceIsKept() throws IOException {
    Path file = Files.writeString(folder.resolve("notes"), "precious");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);

    assertThatThrownBy(() -> ListeningSocket.at(file)).hasMessageContaining("not a socket");
    assertThatThrownBy(() -> ListeningSocket.at(link)).hasMessageContaining("not a socket");
    assertThat(link).hasContent("precious");
  }

  @Test
  void aRealTerminalTakesTheServicesPlaceAndClientsPreferIt() throws IOException {
    SocketPlaces places = new SocketPlaces(folder.resolve("service"), folder.resolve("user"));
    try (ListeningSocket mock = places.listen(true)) {
      assertThat(places.forClient()).isEqualTo(mock.path()).hasParent(places.userDirectory());
      try (ListeningSocket real = places.listen(false)) {
        assertThat(places.forClient()).isEqualTo(real.path()).isEqualTo(places.service());
      }
    }
    assertThat(permissions(places.userDirectory())).isEqualTo("rwx------");
  }

  @Test
  void byHandThereMayBeManyMocksButOneRealTerminal() throws IOException {
    SocketPlaces places = new SocketPlaces(folder.resolve("none/service"), folder.resolve("user"));
    try (ListeningSocket first = places.listen(false);
        ListeningSocket second = places.listen(true)) {
      assertThat(second.path()).isNotEqualTo(first.path());
      assertThatThrownBy(() -> places.listen(false))
          .hasMessageEndingWith("another terminal is using it");
    }
  }

  private static String permissions(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }
}
