package dev.opsis.mpc.party;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.opsis.mpc.net.MessageChannel;
import dev.opsis.mpc.tls.KeyGenerator;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Security;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java reads {@code jdk.tls.keyLimits} once, so the parties run in a JVM of their own. */
class KeyUpdateTest {
  private static final int MEGABYTES = 24;

  @Test
  void partiesThatBothSendMuchChangeKeysAndGoOn(@TempDir Path folder) throws Exception {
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
      assertThat(Files.readString(log)).contains("KeyUpdate 2^16", "both received all");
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
  }
}
