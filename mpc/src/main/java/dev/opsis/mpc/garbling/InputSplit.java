package dev.opsis.mpc.garbling;

import dev.opsis.circuit.Circuit;
import dev.opsis.mpc.backend.PrivateInput;
import java.util.List;

/**
 * Who garbles. Only the evaluator's inputs need transfers, so it is the party with fewer bits.
 *
 * @param transferred the evaluator's input bits
 */
public record InputSplit(int garbler, long transferred) {
  public static InputSplit of(Circuit circuit, List<PrivateInput> inputs) {
    long[] bits = new long[2];
    for (PrivateInput input : inputs) {
      for (int wire : input.wires()) {
        bits[input.owner()] += circuit.width(wire).bits();
      }
    }
    int garbler = bits[0] >= bits[1] ? 0 : 1;
    return new InputSplit(garbler, bits[1 - garbler]);
  }

  /** What the transfers send. */
  public long bytes() {
    return transferred * InputTransfer.BYTES_PER_BIT;
  }
}
