package dev.opsis.mpc.party;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.opsis.mpc.net.MessageChannel;
import dev.opsis.mpc.net.PeerFailure;
import dev.opsis.mpc.net.StreamChannel;
import dev.opsis.mpc.net.Tasks;
import dev.opsis.mpc.tls.KeyGenerator;
import dev.opsis.mpc.tls.Keys;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.Security;
import java.security.cert.Certificate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java reads {@code jdk.tls.keyLimits} once, so the parties run in a JVM of their own. */
class KeyUpdateTest {
  private static final int MEGABYTES = 24;

  @Test
  void aSessionGoesOnAndACallersOwnSocketsEnd(@TempDir Path folder) throws Exception {
    Path limits =
        Files.writeString(
            folder.resolve("limits"),
            "jdk.tls.keyLimits=AES/GCM/NoPadding KeyUpdate 2^16, ChaCha20-Poly1305 KeyUpdate 2^16\n");
    Path log = folder.resolve("log");
    Process parties =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.security.properties=" + limits,
                "-cp",
                System.getProperty("java.class.path")
                    + File.pathSeparator
                    + System.getProperty("jdk.module.path", ""),
                KeyUpdateTest.class.getName(),
                folder.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(parties.waitFor(2, TimeUnit.MINUTES)).as("the parties end").isTrue();
      assertThat(Files.readString(log))
          .contains("KeyUpdate 2^16", "both received all", "sockets ended");
    } finally {
      parties.destroyForcibly();
    }
  }

  public static void main(String[] args) throws Exception {
    System.out.println(Security.getProperty("jdk.tls.keyLimits"));
    Path keys = Path.of(args[0]);
    Loopback net = new Loopback(2);
    byte[] large = new byte[MEGABYTES << 20];
    new Random(1).nextBytes(large);
    KeyGenerator.generate(keys, 0);
    KeyGenerator.generate(keys, 1);
    List<Future<Boolean>> both = new ArrayList<>();
    for (int id = 0; id < 2; id++) {
      both.add(
          net.start(
              net.endpoint(id, Optional.of(keys), Duration.ofSeconds(30)),
              new Agreement(),
              peers -> {
                MessageChannel peer = Iterables.getOnlyElement(peers.values());
                peer.send(large);
                return Arrays.equals(peer.receive(large.length), large);
              }));
    }
    System.out.println(both.get(0).get() && both.get(1).get() ? "both received all" : "garbled");
    System.out.println("sockets ended: " + overSslSockets(Keys.load(keys, 0, 1), large));
  }

  /** These may deadlock, and must then time out. Closing them must not wait for the writer. */
  private static List<String> overSslSockets(Keys keys, byte[] large) throws Exception {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    store.setKeyEntry(
        "self", keys.key(), new char[0], new Certificate[] {keys.certificates().get(0)});
    KeyManagerFactory identity = KeyManagerFactory.getInstance("SunX509");
    identity.init(store, new char[0]);
    TrustManagerFactory trust = TrustManagerFactory.getInstance("SunX509");
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLSv1.3");
    context.init(identity.getKeyManagers(), trust.getTrustManagers(), null);
    try (ServerSocket server =
        context
            .getServerSocketFactory()
            .createServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      List<FutureTask<String>> ends = new ArrayList<>();
      for (Socket socket :
          List.of(
              context
                  .getSocketFactory()
                  .createSocket(server.getInetAddress(), server.getLocalPort()),
              server.accept())) {
        ends.add(new FutureTask<>(() -> swap((SSLSocket) socket, large)));
      }
      ends.forEach(end -> Tasks.daemon("test party", end));
      return ends.stream().map(Tasks::await).toList();
    }
  }

  private static String swap(SSLSocket socket, byte[] large) throws IOException {
    socket.startHandshake();
    socket.setSoTimeout(1000);
    try (MessageChannel channel = StreamChannel.over(socket, "the peer")) {
      channel.send(large);
      // Lets the writer fill the buffers and block before the first read.
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(500));
      return channel.receive(large.length).length + " bytes";
    } catch (PeerFailure e) {
      return e.getMessage();
    }
  }
}
