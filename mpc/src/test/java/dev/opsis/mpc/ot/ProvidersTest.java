package dev.opsis.mpc.ot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Lowerings;
import dev.opsis.mpc.CircuitBackends;
import dev.opsis.mpc.SeededRandom;
import dev.opsis.mpc.backend.CircuitBackend;
import dev.opsis.mpc.backend.CircuitBackend.Computation;
import dev.opsis.mpc.backend.PrivateInput;
import dev.opsis.mpc.net.MemoryChannel;
import dev.opsis.mpc.net.MessageChannel;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.Parties;
import dev.opsis.mpc.net.SetupException;
import java.security.Provider;
import java.security.Security;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The protocols with another security provider in the place of the JDK's. */
@Isolated
class ProvidersTest {
  /** Equal seeds must give equal messages, or one provider's masks are not AES. */
  @ParameterizedTest
  @MethodSource("joint")
  void bouncyCastleSendsTheSameBytes(CircuitBackend backend) {
    HashCode expected = transcript(backend);
    assertThat(withOnly(new BouncyCastleProvider(), () -> transcript(backend))).isEqualTo(expected);
  }

  @Test
  void aCipherMayHoldBytesBack() {
    CircuitBackend gmw = CircuitBackends.named("gmw");
    HashCode expected = transcript(gmw);
    Provider odd = OddCipher.provider(OddCipher.Habit.HOLDS_BLOCKS_BACK);
    assertThat(withOnly(odd, () -> transcript(gmw))).isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "HOLDS_BLOCKS_BACK")
  void aBrokenCipherIsAnError(OddCipher.Habit habit) {
    Provider odd = OddCipher.provider(habit);
    joint()
        .forEach(
            backend ->
                assertThatThrownBy(() -> withOnly(odd, () -> transcript(backend)))
                    .isInstanceOf(SetupException.class)
                    .hasMessageStartingWith(
                        "the AES of Java's security provider Odd cannot be trusted"));
  }

  @Test
  void noCipherIsAnError() {
    Provider empty = new Provider("Empty", "1", "no algorithms") {};
    assertThatThrownBy(() -> withOnly(empty, () -> Aes.permutation()))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("no AES");
  }

  static Stream<CircuitBackend> joint() {
    // The messages of auto hold readings of a clock.
    return Stream.of("gmw", "rep3", "yao").map(CircuitBackends::named);
  }

  /**
   * A digest of all that party 0 receives while the parties compute and open {@code x * y <= x}.
   */
  private static HashCode transcript(CircuitBackend backend) {
    Hasher received = Hashing.sha256().newHasher();
    List<Map<Integer, MessageChannel>> mesh = MemoryChannel.mesh(backend.parties());
    mesh.get(0).replaceAll((peer, channel) -> new Digesting(channel, received));
    List<Long> results =
        Parties.run(
            IntStream.range(0, mesh.size()).mapToObj(id -> new Network(id, mesh.get(id))).toList(),
            network -> {
              Circuit circuit = new Circuit();
              int[] inputs = {circuit.inputWord(), circuit.inputWord()};
              int[] wires = {
                circuit.lessOrEqual(circuit.multiply(inputs[0], inputs[1]), inputs[0])
              };
              Computation computation =
                  backend
                      .join(network, SeededRandom.of(network.id()))
                      .begin(circuit, Lowerings.STANDARD);
              computation.input(
                  List.of(
                      new PrivateInput(
                          1,
                          inputs,
                          Optional.of(new long[] {6, -7}).filter(own -> network.id() == 1))));
              computation.plan(wires, wires).run();
              return computation.open(wires, Set.of(0, 1, 2)).orElseThrow()[0];
            });
    assertThat(results).containsOnly(1L);
    return received.hash();
  }

  private static <T> T withOnly(Provider provider, Supplier<T> work) {
    Provider builtIn = Security.getProvider("SunJCE");
    int position = List.of(Security.getProviders()).indexOf(builtIn) + 1;
    Security.removeProvider(builtIn.getName());
    Security.addProvider(provider);
    try {
      return work.get();
    } finally {
      Security.removeProvider(provider.getName());
      Security.insertProviderAt(builtIn, position);
    }
  }

  private record Digesting(MessageChannel inner, Hasher received) implements MessageChannel {
    @Override
    public String peer() {
      return inner.peer();
    }

    @Override
    public void send(byte[] message) {
      inner.send(message);
    }

    @Override
    public byte[] receive(int limit) {
      byte[] message = inner.receive(limit);
      received.putBytes(message);
      return message;
    }

    @Override
    public void close() {
      inner.close();
    }
  }
}
