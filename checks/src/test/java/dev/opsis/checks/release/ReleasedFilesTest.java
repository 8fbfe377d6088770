package dev.opsis.checks.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.opsis.checks.Jvm;
import dev.opsis.cli.Main;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that were stored with release 0.1.0 open, and mean what they meant. */
class ReleasedFilesTest {
  private static final Path STORED = Path.of("released/0.1.0/files");

  /** A better search or clearer wording may change these values, but not their names or types. */
  private static final Set<String> MAY_CHANGE =
      Set.of(
          "version",
          "cases",
          "unmet",
          "unfinished",
          "skipped",
          "summary",
          "message",
          "command",
          "scope",
          "bound");

  @TempDir Path folder;

  @BeforeEach
  void copyTheStoredFiles() throws IOException {
    Files.createDirectory(folder.resolve("keys"));
    try (Stream<Path> files = Files.walk(STORED)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        // Git does not keep a key's permissions.
        Files.setPosixFilePermissions(
            Files.copy(file, folder.resolve(STORED.relativize(file))),
            PosixFilePermissions.fromString("rw-------"));
      }
    }
  }

  @Test
  void aProgramGivesTheSameResult() throws Exception {
    try (Jvm eval = opsis("eval forms.tp all")) {
      assertThat(eval.output(0)).isEqualTo(Files.readString(STORED.resolve("forms.out")));
    }
  }

  @Test
  void aNewReportHasEveryFieldOfTheStoredOne() throws Exception {
    List<String> stored = Files.readAllLines(STORED.resolve("report.json"));
    try (Jvm certify = opsis("certify --json bids.tp refuted.tp rejected.tp")) {
      List<String> fresh = certify.output(1).lines().toList();
      assertThat(fresh).hasSameSizeAs(stored);
      ObjectMapper json = new ObjectMapper();
      for (int i = 0; i < stored.size(); i++) {
        assertKeeps("report", json.readTree(stored.get(i)), json.readTree(fresh.get(i)));
      }
    }
  }

  private static void assertKeeps(String name, JsonNode stored, JsonNode fresh) {
    assertThat(fresh.getNodeType()).as("%s: %s", name, stored).isEqualTo(stored.getNodeType());
    if (stored.isObject()) {
      stored.forEachEntry((field, value) -> assertKeeps(field, value, fresh.path(field)));
    } else if (stored.isArray()) {
      for (JsonNode item : stored) {
        assertThat(fresh).as(name).anySatisfy(other -> assertKeeps(name, item, other));
      }
    } else if (!MAY_CHANGE.contains(name)) {
      assertThat(fresh).as(name).isEqualTo(stored);
    }
  }

  @Test
  void partiesMeetWithTheStoredHostsKeysAndCertificates() throws Exception {
    moveToFreePorts(folder.resolve("hosts"));
    String party = "party bids.tp ~best --hosts hosts --keys keys --id ";
    try (Jvm house = opsis(party + "0 0:Offer(9)@() 1:_");
        Jvm bidder = opsis(party + "1 0:_@() 1:4");
        Jvm helper = opsis(party + "2 0:_@() 1:_")) {
      for (Jvm each : List.of(house, bidder, helper)) {
        assertThat(each.output(0)).isEqualTo("9\n");
      }
    }
  }

  private static void moveToFreePorts(Path hosts) throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket first = new ServerSocket(0, 1, loopback);
        ServerSocket second = new ServerSocket(0, 1, loopback);
        ServerSocket third = new ServerSocket(0, 1, loopback)) {
      Iterator<ServerSocket> free = List.of(first, second, third).iterator();
      Files.writeString(
          hosts,
          Pattern.compile(":\\d+")
              .matcher(Files.readString(hosts))
              .replaceAll(port -> ":" + free.next().getLocalPort()));
    }
  }

  private Jvm opsis(String line) throws IOException {
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    arguments.addAll(List.of(line.split(" ", -1)));
    return Jvm.start(folder, arguments);
  }
}
