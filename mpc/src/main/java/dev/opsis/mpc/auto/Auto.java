package dev.opsis.mpc.auto;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Lowerings;
import dev.opsis.mpc.backend.CircuitBackend;
import dev.opsis.mpc.backend.Cost;
import dev.opsis.mpc.backend.Link;
import dev.opsis.mpc.garbling.Yao;
import dev.opsis.mpc.garbling.YaoParty;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.ot.Pairing;
import dev.opsis.mpc.protocol.Gmw;
import dev.opsis.mpc.sharing.SharingBackend;
import java.security.SecureRandom;
import java.util.function.Supplier;

/**
 * Two parties that measure their link once, and then run each circuit on {@code gmw} or on {@code
 * yao}, whichever is expected to end sooner. One set of base transfers serves both.
 */
public record Auto(CircuitBackend gmw, Yao yao) implements CircuitBackend {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public int parties() {
    return 2;
  }

  @Override
  public Participant join(Network network, SecureRandom random) {
    checkParties(network);
    Pairing pairing = Pairing.connect(network, random);
    return participant(
        network, random, pairing, new LinkProbe(network, System::nanoTime).measure());
  }

  /** A party that takes its link to be this one, as its peer must. */
  public static Participant participant(
      Network network, SecureRandom random, Pairing pairing, Link link) {
    Participant shared = SharingBackend.participant(new Gmw(network, random, pairing));
    Participant garbled = new YaoParty(network, random, pairing);
    return (circuit, lowerings) ->
        new ChosenComputation(
            circuit, shared.begin(circuit, lowerings), garbled.begin(circuit, lowerings), link);
  }

  /** With no link to measure, this is the cost of the choice on {@link Link#WIDE_AREA}. */
  @Override
  public Cost estimate(
      Circuit circuit, int[] wires, Supplier<int[]> shallower, Lowerings lowerings) {
    Cost garbled = yao.estimate(circuit, wires, shallower, lowerings);
    Cost shared = gmw.estimate(circuit, wires, shallower, lowerings);
    return garbled.seconds(Link.WIDE_AREA) < shared.seconds(Link.WIDE_AREA) ? garbled : shared;
  }

  @Override
  public String toString() {
    return name();
  }
}
