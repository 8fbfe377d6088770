package dev.opsis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.opsis.cli.Processes.Running;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes on loopback, over TLS. Two parties run gmw, and three rep3. */
class PartyIT {
  private static final String AUCTION = Ran.lawful("auction");
  private static final String SECRET = "1234567891";

  /** Past every handshake, and well before the end of a run at {@link #LONG_VIEW}. */
  private static final int MID_RUN = 20_000;

  private static final int LONG_VIEW = 2000;

  @RegisterExtension final Processes processes = new Processes();
  @TempDir Path folder;
  private List<Integer> ports;

  @BeforeEach
  void makeKeysAndInput() throws IOException {
    for (int id = 0; id < 3; id++) {
      assertThat(Ran.opsis("keygen", "--id", "" + id, "--keys", folder + "/keys").exit()).isZero();
    }
    Files.writeString(folder.resolve("bids.csv"), "bid\r\n3\r\n" + SECRET + "\r\n4\r\n");
    ports = Processes.freePorts(3);
  }

  private String name(int id) {
    return "party " + id + " (127.0.0.1:";
  }

  private Running start(int id, List<Integer> hosts, String program, String words)
      throws IOException {
    Path file = Files.createTempFile(folder, "hosts", "");
    Files.write(file, hosts.stream().map(port -> "127.0.0.1:" + port).toList());
    List<String> args =
        new ArrayList<>(List.of("party", program, "--id", "" + id, "--hosts", file.toString()));
    args.addAll(List.of(words.split(" ")));
    if (!args.contains("--keys")) {
      args.addAll(List.of("--keys", "keys"));
    }
    return processes.opsis(folder, args);
  }

  private Running start(int id, int parties, String words) throws IOException {
    return start(id, ports.subList(0, parties), AUCTION, words);
  }

  /** Party 0 has the bids and party 1 the floor. */
  private static String filter(int id) {
    return "~at_least " + (id == 0 ? "0:file=bids.csv@4" : "0:_@4") + (id == 1 ? " 1:4" : " 1:_");
  }

  private static String highest(int id) {
    return "~highest " + (id == 0 ? "0:file=bids.csv@" : "0:_@") + LONG_VIEW;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void partiesStartedInReverseComputeTogether(int parties) throws Exception {
    List<Running> running = new ArrayList<>();
    for (int id = parties - 1; id >= 0; id--) {
      running.add(start(id, parties, filter(id)));
      if (id > 0) {
        Iterables.getLast(running).awaitRemark("waiting for " + name(0));
      }
    }
    for (Running party : running) {
      party.await().assertPrints("[" + SECRET + ", 4]");
    }
  }

  @ParameterizedTest
  @CsvSource({"2, gmw", "2, yao", "3, auto"})
  void onlyTheChosenPartyLearnsTheResult(int parties, String backend) throws Exception {
    List<Running> running = new ArrayList<>();
    for (int id = 0; id < parties; id++) {
      running.add(start(id, parties, filter(id) + " --reveal-to 0 --json --backend " + backend));
    }
    running.get(0).await().assertPrints("[" + SECRET + ", 4]");
    for (Running other : running.subList(1, parties)) {
      Ran ran = other.await();
      assertThat(ran.exit()).as(ran.err()).isZero();
      assertThat(ran.out()).isEmpty();
      assertThat(ran.err()).doesNotContain(SECRET);
    }
  }

  @Test
  void aCheckedRunThatWrapsGivesNoPartyAResult() throws Exception {
    String program =
        Files.writeString(
                folder.resolve("add.tp"), "fn ~add : ~int -> ~int -> ~int = \\a b => a ~+ b")
            .toString();
    Running first = start(0, ports.subList(0, 2), program, "~add 0:2000000000 1:_ --checked");
    Running second = start(1, ports.subList(0, 2), program, "~add 0:_ 1:2000000000 --checked");
    for (Ran ran : List.of(first.await(), second.await())) {
      assertThat(ran.exit()).as(ran.err()).isEqualTo(3);
      assertThat(ran.out()).isEmpty();
      assertThat(ran.err()).contains("passes the range of its type");
    }
  }

  @Test
  void aRecipientThatCannotDecodeFailsAlone() throws Exception {
    String program =
        Path.of(PartyIT.class.getResource("/dev/opsis/cli/undecodable.tp").toURI()).toString();
    Running recipient =
        start(0, ports.subList(0, 2), program, "~power 0:4 --reveal-to 0 --backend gmw");
    Ran other = start(1, ports.subList(0, 2), program, "~power 0:_ --reveal-to 0").await();
    assertThat(other.exit()).as(other.err()).isZero();
    assertThat(other.err()).contains("done; the result went only to party 0");
    recipient.await().assertFails(3, "2^63 - 1");
  }

  @Test
  void aBackEndForOtherHostsIsRefused() throws Exception {
    start(0, 2, filter(0) + " --backend rep3")
        .await()
        .assertFails(2, "--backend rep3 is for 3 parties", "lists 2");
  }

  @Test
  void aMissingPartyIsNamed() throws Exception {
    Running zero = start(0, 3, filter(0) + " --timeout 3");
    Running two = start(2, 3, filter(2) + " --timeout 3");
    zero.await().assertFails(4, name(1), "did not connect");
    two.await().assertFails(4, name(1), "did not connect");
  }

  @ParameterizedTest
  @CsvSource({
    "2, KILL, dropped the connection", "3, KILL, dropped the connection",
    "2, STOP, stopped responding", "3, STOP, stopped responding"
  })
  void aPartyThatDiesOrStallsMidRunIsNamed(int parties, String signal, String fault)
      throws Exception {
    try (Relay relay = new Relay(ports.get(0), MID_RUN)) {
      List<Integer> viaRelay = new ArrayList<>(ports.subList(0, parties));
      viaRelay.set(0, relay.port());
      // Party 0 starts last, so that the short timeout is not spent on the others' start-up.
      Running victim = start(1, viaRelay, AUCTION, highest(1));
      List<Running> others = new ArrayList<>();
      if (parties == 3) {
        others.add(start(2, parties, highest(2)));
        others.get(0).awaitRemark("waiting for");
      }
      victim.awaitRemark("waiting for");
      others.add(start(0, parties, highest(0) + (signal.equals("STOP") ? " --timeout 5" : "")));
      relay.awaitPause();
      processes.shell(folder, "kill -" + signal + " " + victim.process().pid()).await();
      relay.resume();
      for (Running other : others) {
        other.await().assertFails(4, "error: " + name(1), fault);
      }
      assertThat(relay.seen()).doesNotContain("OPSIS", "highest");
    }
  }

  @Test
  void everyDifferenceIsNamedAtEveryParty() throws Exception {
    Path edited = folder.resolve("edited.tp");
    Files.writeString(edited, Files.readString(Path.of(AUCTION)).replace("bs 100", "bs 101"));
    Running zero = start(0, 3, filter(0));
    Running one = start(1, 3, filter(1));
    Running two = start(2, ports, edited.toString(), "~raise 0:_@5 0:_ --reveal-to 2");
    String[] differences = {
      "the program differs",
      "the function differs",
      "the view of argument 1 differs",
      "the owner of argument 2 differs",
      "who gets the result differs"
    };
    for (Running party : List.of(zero, one)) {
      party.await().assertFails(4, differences);
      party
          .await()
          .assertFails(4, "error: " + name(2), "~raise there, ~at_least here", "5 there, 4 here");
    }
    two.await().assertFails(4, differences);
  }

  @Test
  void publicArgumentsAreComparedAndCommentsAreNot() throws Exception {
    String trees = Ran.lawful("trees");
    Path saved = folder.resolve("saved.tp");
    Files.writeString(
        saved, ("// Ours\n" + Files.readString(Path.of(trees))).replace("\n", "\r\n"));
    Running zero = start(0, ports.subList(0, 2), trees, "~add_public Tip 0:8");
    Running one =
        start(1, ports.subList(0, 2), saved.toString(), "~add_public Fork(Tip)1(Tip) 0:_");
    zero.await()
        .assertFails(4, name(1), "the public argument 1 differs: Fork Tip 1 Tip there, Tip here");
    one.await()
        .assertFails(4, name(0), "the public argument 1 differs: Tip there, Fork Tip 1 Tip here");
    assertThat(one.await().err()).doesNotContain("the program differs");
  }

  @ParameterizedTest
  @CsvSource({
    "2, 'bid,1234567891,3,4,5,6', bids.csv:6:1: error",
    "3, 'bid,3,1234567891x', bids.csv:3:1: error"
  })
  void aPartyWithBadInputLeavesWithoutAWordAboutIt(int parties, String rows, String place)
      throws Exception {
    Files.writeString(folder.resolve("bids.csv"), rows.replace(',', '\n'));
    Running zero = start(0, parties, filter(0));
    for (int id = 1; id < parties; id++) {
      Ran other = start(id, parties, filter(id)).await();
      other.assertFails(4, name(0), "its own input is not valid");
      assertThat(other.err()).doesNotContain(SECRET, "bids.csv", "view");
    }
    zero.await().assertFails(2, place);
  }

  @Test
  void strangersAreTurnedAwayAndTheRunGoesOn() throws Exception {
    Running zero = start(0, 2, filter(0));
    zero.awaitRemark("waiting for");
    try (Socket garbage = new Socket(InetAddress.getLoopbackAddress(), ports.get(0))) {
      garbage.getOutputStream().write("GET / HTTP/1.0\r\n\r\n".getBytes(UTF_8));
      zero.awaitRemark("turned away 127.0.0.1: it does not speak the Opsis protocol");
    }
    Ran.opsis("keygen", "--id", "1", "--keys", folder + "/other");
    Files.copy(folder.resolve("keys/P0.pem"), folder.resolve("other/P0.pem"));
    List<Integer> elsewhere = List.of(ports.get(0), ports.get(2));
    Running impostor = start(1, elsewhere, AUCTION, filter(1) + " --keys other");
    zero.awaitRemark("turned away 127.0.0.1: its certificate is none of the .pem files here");
    impostor.awaitRemark("it needs --keys, with this party's certificate P1.pem");
    impostor.process().destroy();
    start(1, 2, filter(1)).await().assertPrints("[" + SECRET + ", 4]");
    zero.await().assertPrints("[" + SECRET + ", 4]");
  }
}
