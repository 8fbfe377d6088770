package dev.opsis.mpc.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Lowerings;
import dev.opsis.mpc.SeededRandom;
import dev.opsis.mpc.backend.CircuitBackend.Computation;
import dev.opsis.mpc.backend.Link;
import dev.opsis.mpc.backend.PrivateInput;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.Parties;
import dev.opsis.mpc.ot.Pairing;
import java.security.SecureRandom;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoTest {
  /**
   * Garbling is one round and 32 KB for each product, and sharing a round and 1 KB. On the last
   * link the inputs take longer than a round trip, so their transfers wait for the choice.
   */
  @ParameterizedTest
  @CsvSource({"20, 1000, 1", "20, 5, 41", "0.01, 10000, 41", "2, 1000000, 1", "2000, 0.1, 41"})
  void theLinkDecides(double roundTrip, double megabits, int rounds) {
    assertThat(roundsOfAPower(Link.of(roundTrip, megabits), 1)).containsOnly(rounds);
  }

  @Test
  void manyInputsAreTransferredOnlyOnceGarblingIsChosen() {
    assertThat(roundsOfAPower(Link.of(4, 1000), 1000)).containsExactly(1, 2);
  }

  /** Party 1's clock runs at half speed, as if it had always started late. */
  @Test
  void bothPartiesReadTheSameLink() {
    List<Link> links =
        Parties.run(
            Parties.inMemory(2),
            network ->
                new LinkProbe(
                        network,
                        () ->
                            (network.rounds() * 10_000_000L + network.bytes() * 8) >> network.id())
                    .measure());
    assertThat(links).containsOnly(links.get(0));
    assertThat(links.get(0).roundTrip()).isBetween(0.0199, 0.0201);
    assertThat(links.get(0).bytesPerSecond()).isBetween(124e6, 126e6);
  }

  /** For each party, the rounds of 3·5^40; or for one input each, the most of either party. */
  private static List<Integer> roundsOfAPower(Link link, int inputs) {
    List<Integer> rounds =
        Parties.run(Parties.inMemory(2), network -> roundsOfAPower(network, link, inputs));
    return inputs == 1 ? List.of(Math.max(rounds.get(0), rounds.get(1))) : rounds;
  }

  private static int roundsOfAPower(Network network, Link link, int count) {
    SecureRandom random = SeededRandom.of(network.id());
    Circuit circuit = new Circuit();
    List<PrivateInput> inputs =
        List.of(input(circuit, network, 0, count, 3), input(circuit, network, 1, count, 5));
    Computation computation =
        Auto.participant(network, random, Pairing.connect(network, random), link)
            .begin(circuit, Lowerings.STANDARD);
    computation.input(inputs);
    int[] power = {inputs.get(0).wires()[0]};
    int expected = 3;
    for (int i = 0; i < 40; i++) {
      power[0] = circuit.multiply(power[0], inputs.get(1).wires()[0]);
      expected *= 5;
    }
    int before = network.rounds();
    computation.plan(power, power).run();
    int rounds = network.rounds() - before;
    assertThat(computation.open(power, Set.of(0, 1)).orElseThrow()).containsExactly(expected);
    return rounds;
  }

  private static PrivateInput input(
      Circuit circuit, Network network, int owner, int count, long first) {
    int[] wires = new int[count];
    long[] values = new long[count];
    for (int i = 0; i < count; i++) {
      wires[i] = circuit.inputWord();
      values[i] = first + i;
    }
    return new PrivateInput(owner, wires, Optional.of(values).filter(own -> network.id() == owner));
  }
}
