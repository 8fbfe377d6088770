package dev.opsis.mpc.party;

import dev.opsis.mpc.net.MessageChannel;
import dev.opsis.mpc.net.Tasks;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/** Parties on threads of this process, at free loopback ports. */
final class Loopback implements Events {
  static final Duration PATIENT = Duration.ofSeconds(60);

  final Hosts hosts;
  final List<String> awaited = new CopyOnWriteArrayList<>();
  final List<String> warnings = new CopyOnWriteArrayList<>();

  Loopback(int parties) throws IOException {
    List<ServerSocket> reserved = new ArrayList<>();
    for (int i = 0; i < parties; i++) {
      reserved.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
    }
    hosts =
        new Hosts(reserved.stream().map(s -> new Address("127.0.0.1", s.getLocalPort())).toList());
    reserved.forEach(Connection::close);
  }

  Endpoint endpoint(int party, Optional<Path> keys, Duration timeout) throws IOException {
    return Endpoint.of(hosts, party, Optional.empty(), keys, timeout);
  }

  <T> Future<T> start(
      Endpoint endpoint, Agreement agreement, Function<Map<Integer, MessageChannel>, T> work) {
    FutureTask<T> task =
        new FutureTask<>(
            () ->
                Session.run(
                    endpoint, agreement, this, job -> Tasks.daemon("test work", job), work));
    Tasks.daemon("test party", task);
    return task;
  }

  /** A party that sends its number to each peer, and returns the numbers that it was sent. */
  Future<List<Integer>> start(Endpoint endpoint) {
    return start(
        endpoint,
        new Agreement(),
        peers -> {
          peers.values().forEach(peer -> peer.send(new byte[] {(byte) endpoint.self()}));
          return peers.values().stream().map(peer -> (int) peer.receive(1)[0]).toList();
        });
  }

  /** A bare connection to a party, once it listens. */
  Socket connect(int party) throws IOException, InterruptedException {
    for (int tries = 0; ; tries++) {
      try {
        Socket socket =
            new Socket(InetAddress.getLoopbackAddress(), hosts.addresses().get(party).port());
        socket.setSoTimeout((int) PATIENT.toMillis());
        return socket;
      } catch (ConnectException e) {
        if (tries == 1000) {
          throw e;
        }
        Thread.sleep(20);
      }
    }
  }

  @Override
  public void waitingFor(String parties) {}

  @Override
  public void computing(long bytesExchanged, Optional<String> party) {
    party.ifPresent(awaited::add);
  }

  @Override
  public void warning(String message) {
    warnings.add(message);
  }
}
