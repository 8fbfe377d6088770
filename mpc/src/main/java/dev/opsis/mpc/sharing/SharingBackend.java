package dev.opsis.mpc.sharing;

import static com.google.common.base.Preconditions.checkArgument;

import dev.opsis.mpc.backend.CircuitBackend;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.protocol.Protocol;
import java.security.SecureRandom;
import java.util.function.BiFunction;

/**
 * A back end that holds each wire as secret shares, and evaluates the gates round by round.
 *
 * @param setup starts one party of the protocol that computes on the shares
 */
public record SharingBackend(
    String name, int parties, BiFunction<Network, SecureRandom, Protocol> setup)
    implements CircuitBackend {
  @Override
  public Participant join(Network network, SecureRandom random) {
    checkArgument(
        network.parties() == parties,
        "%s has %s parties, not %s",
        name,
        parties,
        network.parties());
    return participant(setup.apply(network, random));
  }

  /** The party that runs a protocol which is set up already. */
  public static Participant participant(Protocol protocol) {
    return (circuit, lowerings) -> new SharedComputation(circuit, protocol, Gadgets.of(lowerings));
  }

  @Override
  public String toString() {
    return name;
  }
}
