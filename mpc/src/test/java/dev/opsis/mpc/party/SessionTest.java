package dev.opsis.mpc.party;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.opsis.mpc.net.MessageChannel;
import dev.opsis.mpc.net.PeerFailure;
import dev.opsis.mpc.tls.KeyGenerator;
import dev.opsis.mpc.tls.Keys;
import dev.opsis.mpc.tls.Tls;
import dev.opsis.mpc.tls.TlsStreams;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
@Execution(ExecutionMode.CONCURRENT)
class SessionTest {
  private static final Optional<Path> PLAIN = Optional.empty();

  @TempDir Path directory;

  private Optional<Path> keys(String name, int parties) throws IOException {
    for (int party = 0; party < parties; party++) {
      KeyGenerator.generate(directory.resolve(name), party);
    }
    return Optional.of(directory.resolve(name));
  }

  private static void assertFails(Future<?> party, String... parts) {
    assertThatThrownBy(party::get)
        .cause()
        .isInstanceOf(PeerFailure.class)
        .hasMessageContainingAll(parts);
  }

  /** Plays party 1 of two up to the end of the agreement. */
  private static Socket impersonate(Loopback net) throws Exception {
    Socket socket = net.connect(0);
    new Greeting(Greeting.VERSION, 2, 1, 0).write(socket.getOutputStream());
    new Frame(Frame.Kind.AGREEMENT, new byte[0])
        .write(new DataOutputStream(socket.getOutputStream()));
    return socket;
  }

  @Test
  void threePartiesMeetOverTls() throws Exception {
    Loopback net = new Loopback(3);
    Optional<Path> keys = keys("keys", 3);
    Future<List<Integer>> two = net.start(net.endpoint(2, keys, Loopback.PATIENT));
    Future<List<Integer>> zero = net.start(net.endpoint(0, keys, Loopback.PATIENT));
    Future<List<Integer>> one = net.start(net.endpoint(1, keys, Loopback.PATIENT));
    assertThat(zero.get()).containsExactly(1, 2);
    assertThat(one.get()).containsExactly(0, 2);
    assertThat(two.get()).containsExactly(0, 1);
    assertThat(net.warnings).isEmpty();
  }

  @Test
  void bothSendMoreThanAnyBufferHoldsBeforeEitherReads() throws Exception {
    Loopback net = new Loopback(2);
    byte[] large = new byte[48 << 20];
    new Random(1).nextBytes(large);
    Function<Map<Integer, MessageChannel>, Boolean> swap =
        peers -> {
          MessageChannel peer = Iterables.getOnlyElement(peers.values());
          peer.send(large);
          peer.send(new byte[0]);
          return Arrays.equals(peer.receive(large.length), large) && peer.receive(0).length == 0;
        };
    Future<Boolean> zero =
        net.start(net.endpoint(0, PLAIN, Loopback.PATIENT), new Agreement(), swap);
    Future<Boolean> one =
        net.start(net.endpoint(1, PLAIN, Loopback.PATIENT), new Agreement(), swap);
    assertThat(zero.get() && one.get()).isTrue();
  }

  @Test
  void aPeerThatComputesForLongerThanTheTimeoutIsNotStalled() throws Exception {
    Loopback net = new Loopback(2);
    Future<Integer> slow =
        net.start(
            net.endpoint(1, PLAIN, Loopback.PATIENT),
            new Agreement(),
            peers -> {
              Uninterruptibles.sleepUninterruptibly(Duration.ofSeconds(4));
              peers.get(0).send(new byte[] {7});
              return (int) peers.get(0).receive(1)[0];
            });
    assertThat(net.start(net.endpoint(0, PLAIN, Duration.ofSeconds(2))).get()).containsExactly(7);
    assertThat(slow.get()).isZero();
    assertThat(net.awaited).contains(net.hosts.name(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void partiesThatAllWaitToReadTimeOut(int parties) throws Exception {
    Loopback net = new Loopback(parties);
    List<Future<byte[]>> all = new ArrayList<>();
    for (int id = 0; id < parties; id++) {
      int next = (id + 1) % parties;
      all.add(
          net.start(
              net.endpoint(id, PLAIN, id == 0 ? Duration.ofSeconds(2) : Loopback.PATIENT),
              new Agreement(),
              peers -> peers.get(next).receive(1)));
    }
    assertFails(all.get(0), "party 1", "for 2 s no data has moved and no party has been at work");
    all.forEach(party -> assertFails(party, "party 1", "stopped responding"));
  }

  /** Each reader pauses with its queue full, so neither socket's own timeout is running. */
  @Test
  void partiesThatBothWaitToWriteTimeOut() throws Exception {
    Loopback net = new Loopback(2);
    Function<Map<Integer, MessageChannel>, Boolean> flood =
        peers -> {
          for (int i = 0; i < 5000; i++) {
            Iterables.getOnlyElement(peers.values()).send(new byte[30_000]);
          }
          return true;
        };
    Future<Boolean> one =
        net.start(net.endpoint(1, PLAIN, Duration.ofSeconds(2)), new Agreement(), flood);
    Future<Boolean> zero =
        net.start(net.endpoint(0, PLAIN, Duration.ofSeconds(2)), new Agreement(), flood);
    assertFails(zero, "party 1");
    assertFails(one, "party 0");
    assertThat(List.of(zero, one)).anySatisfy(party -> assertFails(party, "no data has moved"));
  }

  @Test
  void aFaultEndsAPartyThatIsStillComputing() throws Exception {
    Loopback net = new Loopback(2);
    CountDownLatch computing = new CountDownLatch(1);
    CountDownLatch testOver = new CountDownLatch(1);
    Future<Boolean> zero =
        net.start(
            net.endpoint(0, PLAIN, Loopback.PATIENT),
            new Agreement(),
            peers -> {
              computing.countDown();
              return Uninterruptibles.awaitUninterruptibly(testOver, Duration.ofMinutes(5));
            });
    Socket peer = impersonate(net);
    computing.await();
    peer.close();
    assertFails(zero, "party 1 (127.0.0.1:", "dropped the connection");
    testOver.countDown();
  }

  @Test
  void thereIsNoResultUnlessThePeerFinishesToo() throws Exception {
    Loopback net = new Loopback(2);
    Future<Integer> zero =
        net.start(net.endpoint(0, PLAIN, Duration.ofSeconds(2)), new Agreement(), peers -> 42);
    Socket silent = impersonate(net);
    assertFails(zero, "party 1", "stopped responding");
    silent.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "017fffffff", // a frame of 2 GB
        "01ffffffff", // a frame of negative length
        "6300000000", // an unknown kind
        "01000000047fffffff", // a message of 2 GB
        "0100000004ffffffff", // a message of negative length
        "0100000006000000010707", // more bytes than announced
        "05000000020109", // a fault of a party that does not exist
        "0400000000" // done, with a message outstanding
      })
  void impossibleFramesAreRefusedUnread(String hex) throws Exception {
    Loopback net = new Loopback(2);
    Future<List<Integer>> zero = net.start(net.endpoint(0, PLAIN, Loopback.PATIENT));
    try (Socket peer = impersonate(net)) {
      peer.getOutputStream().write(HexFormat.of().parseHex(hex));
      peer.getInputStream().readNBytes(10);
      assertFails(zero, "party 1", "not part of the protocol");
    }
  }

  @Test
  void anotherProtocolVersionIsNamed() throws Exception {
    Loopback net = new Loopback(2);
    Future<List<Integer>> zero = net.start(net.endpoint(0, PLAIN, Loopback.PATIENT));
    try (Socket peer = net.connect(0)) {
      new Greeting(9, 2, 1, 0).write(peer.getOutputStream());
      assertFails(zero, "party 1", "the protocol version is 9 there and 1 here");
    }
  }

  @Test
  void idleCallersDoNotKeepThePeerOut() throws Exception {
    Loopback net = new Loopback(2);
    Future<List<Integer>> zero = net.start(net.endpoint(0, PLAIN, Loopback.PATIENT));
    List<Socket> idle = new ArrayList<>();
    for (int i = 0; i < 70; i++) {
      idle.add(net.connect(0));
    }
    assertThat(net.start(net.endpoint(1, PLAIN, Loopback.PATIENT)).get()).containsExactly(0);
    assertThat(zero.get()).containsExactly(1);
    idle.forEach(Connection::close);
  }

  @Test
  void aPartyCannotPassForAnotherWithItsOwnCertificate() throws Exception {
    Loopback net = new Loopback(3);
    Optional<Path> keys = keys("keys", 3);
    Future<List<Integer>> zero = net.start(net.endpoint(0, keys, Loopback.PATIENT));
    try (Socket socket = net.connect(0)) {
      TlsStreams secure = new Tls(Keys.load(keys.get(), 2, 3), 2).connect(socket, 0);
      new Greeting(Greeting.VERSION, 3, 1, 0).write(secure.out());
      assertThat(secure.in().read()).isEqualTo(-1);
    }
    assertThat(net.warnings)
        .containsExactly("turned away 127.0.0.1: its certificate is not P1.pem");
    Future<List<Integer>> one = net.start(net.endpoint(1, keys, Loopback.PATIENT));
    assertThat(net.start(net.endpoint(2, keys, Loopback.PATIENT)).get()).containsExactly(0, 1);
    assertThat(zero.get()).containsExactly(1, 2);
    assertThat(one.get()).containsExactly(0, 2);
  }

  @Test
  void aListenerWithAnotherCertificateIsRefusedAtOnce() throws Exception {
    Loopback net = new Loopback(2);
    Future<List<Integer>> one = net.start(net.endpoint(1, keys("ours", 2), Loopback.PATIENT));
    Optional<Path> theirs = keys("theirs", 2);
    Future<List<Integer>> zero = net.start(net.endpoint(0, theirs, Loopback.PATIENT));
    assertFails(one, "party 0", "not the P0.pem here");
    Endpoint genuine =
        Endpoint.of(
            net.hosts,
            1,
            Optional.of(new Loopback(1).hosts.addresses().get(0)),
            theirs,
            Loopback.PATIENT);
    assertThat(net.start(genuine).get()).containsExactly(0);
    assertThat(zero.get()).containsExactly(1);
  }
}
