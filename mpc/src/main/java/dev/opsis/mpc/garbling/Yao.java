package dev.opsis.mpc.garbling;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Lowerings;
import dev.opsis.mpc.backend.CircuitBackend;
import dev.opsis.mpc.backend.Cost;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.ot.Pairing;
import java.security.SecureRandom;
import java.util.function.Supplier;

/** Two parties, of which one garbles the circuit and streams it to the other. */
public record Yao() implements CircuitBackend {
  @Override
  public String name() {
    return "yao";
  }

  @Override
  public int parties() {
    return 2;
  }

  @Override
  public Participant join(Network network, SecureRandom random) {
    checkParties(network);
    return new YaoParty(network, random, Pairing.connect(network, random));
  }

  @Override
  public Cost estimate(
      Circuit circuit, int[] wires, Supplier<int[]> shallower, Lowerings lowerings) {
    return new Agenda(circuit, wires, gate -> false, new Recipes(circuit, lowerings)).cost();
  }

  @Override
  public String toString() {
    return name();
  }
}
