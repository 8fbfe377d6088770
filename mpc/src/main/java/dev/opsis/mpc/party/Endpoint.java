package dev.opsis.mpc.party;

import dev.opsis.mpc.net.SetupException;
import dev.opsis.mpc.ot.Aes;
import dev.opsis.mpc.tls.Keys;
import dev.opsis.mpc.tls.Tls;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Who this party is, where the others are, and how it reaches them. */
public final class Endpoint {
  private final Hosts hosts;
  private final int self;
  private final Address listen;
  private final Optional<Tls> tls;
  private final Duration timeout;

  private Endpoint(Hosts hosts, int self, Address listen, Optional<Tls> tls, Duration timeout) {
    this.hosts = hosts;
    this.self = self;
    this.listen = listen;
    this.tls = tls;
    this.timeout = timeout;
  }

  /**
   * Checks the cryptography and the settings, and reads the keys. It opens no socket and looks up
   * no name.
   *
   * @param listen where to listen, if not at this party's own address
   * @param keys the directory of {@code PN.key} and the {@code PN.pem} files, for TLS
   * @param timeout how long a peer may take to appear, or stay silent
   */
  public static Endpoint of(
      Hosts hosts, int self, Optional<Address> listen, Optional<Path> keys, Duration timeout)
      throws IOException {
    Aes.requireTrusted();
    if (self < 0 || self >= hosts.size()) {
      throw new SetupException(
          "there is no party %s: the hosts file lists 0 to %s".formatted(self, hosts.size() - 1));
    }
    Address own = listen.orElse(hosts.addresses().get(self));
    if (keys.isEmpty()) {
      hosts.addresses().forEach(Endpoint::requireLoopback);
      requireLoopback(own);
      return new Endpoint(hosts, self, own, Optional.empty(), timeout);
    }
    Tls tls = new Tls(Keys.load(keys.get(), self, hosts.size()), self);
    return new Endpoint(hosts, self, own, Optional.of(tls), timeout);
  }

  private static void requireLoopback(Address address) {
    if (!address.isLoopback()) {
      throw new SetupException(
          address
              + " is not a loopback address, and without --keys the traffic is not encrypted;"
              + " make keys with `opsis keygen`");
    }
  }

  Hosts hosts() {
    return hosts;
  }

  int self() {
    return self;
  }

  Address listen() {
    return listen;
  }

  Optional<Tls> tls() {
    return tls;
  }

  Duration timeout() {
    return timeout;
  }

  int timeoutMillis() {
    return (int) Math.min(Integer.MAX_VALUE, timeout.toMillis());
  }

  List<Integer> peers() {
    return IntStream.range(0, hosts.size()).filter(party -> party != self).boxed().toList();
  }

  Greeting greeting(int peer) {
    return new Greeting(Greeting.VERSION, hosts.size(), self, peer);
  }
}
