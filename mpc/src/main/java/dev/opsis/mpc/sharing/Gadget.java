package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Adder;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Width;
import java.util.List;

/**
 * One word operator as layers of bit gates, to run on many words at once. An operand is twice a
 * register, plus 1 when negated. Register 0 is false, and the bits of the two words follow it.
 *
 * @param outputs one operand, or one for each bit of a word
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
record Gadget(Spec spec, List<Layer> layers, int[] outputs, int registers) {

  /**
   * Which operator: ADD ends a conversion to Boolean shares.
   *
   * @param divisor the constant of a DIV, else 0
   */
  record Spec(Op op, Width width, long divisor, Adder adder) {}

  /**
   * The ANDs of one round, then the XORs that they make ready. A gate is a, b and its register.
   *
   * @param seconds more ANDs, each with the same b as the one at its place in {@code ands}
   */
  record Layer(int[] ands, int[] seconds, int[] xors) {}

  /** The rounds that it takes; the first layer has no ANDs. */
  int depth() {
    return layers.size() - 1;
  }

  long ands() {
    long ands = 0;
    for (Layer layer : layers) {
      ands += (layer.ands().length + layer.seconds().length) / 3;
    }
    return ands;
  }
}
