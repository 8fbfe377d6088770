package dev.opsis.mpc.garbling;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Lowerings;
import dev.opsis.mpc.backend.CircuitBackend;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.ot.GateHash;
import dev.opsis.mpc.ot.Pairing;
import java.nio.ByteBuffer;
import java.security.SecureRandom;

/** One party of {@link Yao} after the setup. It may garble one circuit and evaluate the next. */
public class YaoParty implements CircuitBackend.Participant {
  final Network network;
  final InputTransfer inputs;
  private final SecureRandom random;
  private final GateHash hash;

  public YaoParty(Network network, SecureRandom random, Pairing pairing) {
    this.network = network;
    this.random = random;
    inputs = new InputTransfer(network, pairing.transfers());
    hash = new GateHash(pairing.common());
  }

  @Override
  public CircuitBackend.Computation begin(Circuit circuit, Lowerings lowerings) {
    return new GarbledComputation(circuit, lowerings, this);
  }

  /** Fills in the secret Δ of one circuit. */
  protected void drawDelta(byte[] delta) {
    random.nextBytes(delta);
  }

  HalfGates garbler() {
    byte[] bytes = new byte[2 * Long.BYTES];
    drawDelta(bytes);
    ByteBuffer delta = ByteBuffer.wrap(bytes);
    return new HalfGates.Garbler(hash, delta.getLong(), delta.getLong());
  }

  HalfGates evaluator() {
    return new HalfGates.Evaluator(hash);
  }
}
