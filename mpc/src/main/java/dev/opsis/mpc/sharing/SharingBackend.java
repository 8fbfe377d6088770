package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Lowerings;
import dev.opsis.mpc.backend.CircuitBackend;
import dev.opsis.mpc.backend.Cost;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.protocol.Costs;
import dev.opsis.mpc.protocol.Protocol;
import java.security.SecureRandom;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * A back end that holds each wire as secret shares, and evaluates the gates round by round.
 *
 * @param setup starts one party of the protocol that computes on the shares
 */
public record SharingBackend(
    String name, int parties, Costs costs, BiFunction<Network, SecureRandom, Protocol> setup)
    implements CircuitBackend {
  @Override
  public Participant join(Network network, SecureRandom random) {
    checkParties(network);
    return participant(setup.apply(network, random));
  }

  @Override
  public Cost estimate(
      Circuit circuit, int[] wires, Supplier<int[]> shallower, Lowerings lowerings) {
    int[] computed = shallower.get();
    ShareStore store = ShareStore.withBlankInputs(circuit);
    Plan plan = Planner.plan(circuit, computed, store, costs, Gadgets.of(lowerings));
    return PlanCost.of(circuit, plan, costs.tariff());
  }

  /** The party that runs a protocol which is set up already. */
  public static Participant participant(Protocol protocol) {
    return (circuit, lowerings) ->
        new SharedComputation(
            circuit, protocol, Gadgets.of(lowerings), SharedComputation.KEPT_STEPS);
  }

  @Override
  public String toString() {
    return name;
  }
}
