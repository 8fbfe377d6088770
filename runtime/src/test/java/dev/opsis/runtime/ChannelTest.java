package dev.opsis.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ChannelTest {
  @Test
  void twoLongMessagesCrossOverTcp() throws Exception {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Channel a = Channel.over(new Socket(server.getInetAddress(), server.getLocalPort()), "b");
        Channel b = Channel.over(server.accept(), "a")) {
      cross(a, b, 32 << 20);
      cross(a, b, 3);
      cross(a, b, 0);
    }
  }

  @Test
  void twoMessagesCrossOverStreamsWithTinyBuffers() throws IOException {
    PipedOutputStream toB = new PipedOutputStream();
    PipedOutputStream toA = new PipedOutputStream();
    try (Channel a = Channel.over(new PipedInputStream(toA, 64), toB, "b");
        Channel b = Channel.over(new PipedInputStream(toB, 64), toA, "a")) {
      cross(a, b, 100);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "7fffffff, party 1 sent a message of 2147483647 bytes where at most 8 were expected",
    "ffffffff, party 1 sent a message of 4294967295 bytes where at most 8 were expected",
    "000000040102, party 1 closed the connection",
    "'', party 1 closed the connection"
  })
  void aBadFrameNamesThePeer(String bytes, String message) {
    InputStream in = new ByteArrayInputStream(HexFormat.of().parseHex(bytes));
    try (Channel channel = Channel.over(in, OutputStream.nullOutputStream(), "party 1")) {
      assertThatThrownBy(() -> channel.receive(8))
          .isInstanceOf(PeerException.class)
          .hasMessage(message);
    }
  }

  @Test
  void aSilentPeerTimesOut() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Socket socket = new Socket(server.getInetAddress(), server.getLocalPort())) {
      socket.setSoTimeout(20);
      assertThatThrownBy(() -> Channel.over(socket, "party 1").receive(8))
          .isInstanceOf(PeerException.class)
          .hasMessage("party 1 did not answer in time");
    }
  }

  @Test
  void aPeerThatDoesNotReadTimesOut() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Socket socket = new Socket(server.getInetAddress(), server.getLocalPort())) {
      socket.setSoTimeout(200);
      Channel channel = Channel.over(socket, "party 1");
      assertThatThrownBy(
              () -> {
                for (int i = 0; i < 100_000; i++) {
                  channel.send(new byte[1000]);
                }
              })
          .isInstanceOf(PeerException.class)
          .hasMessage("party 1 did not answer in time");
    }
  }

  /** One thread plays both ends, so a send that waited for its reader would never return. */
  private static void cross(Channel a, Channel b, int length) {
    byte[] fromA = new byte[length];
    byte[] fromB = new byte[length];
    new Random(1).nextBytes(fromA);
    new Random(2).nextBytes(fromB);
    a.send(fromA);
    b.send(fromB);
    assertThat(Arrays.equals(b.receive(length), fromA)).isTrue();
    assertThat(Arrays.equals(a.receive(length), fromB)).isTrue();
  }
}
