package dev.opsis.staging.eval;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;

/**
 * Multiplexes the tags of sums. Each test around a recursive call puts the tag of its result one
 * round deeper, unless the tests, which are known long before, are combined first.
 */
final class Tags {
  private Tags() {}

  /** {@code a} if {@code c} holds, else {@code b}. */
  static int mux(Circuit circuit, int c, int a, int b) {
    if ((a | b) <= Wires.TRUE) {
      return a == b ? a : c ^ b;
    } else if (a <= Wires.TRUE) {
      return and(circuit, Wires.not(c), b ^ a) ^ a;
    }
    return b <= Wires.TRUE ? and(circuit, c, a ^ b) ^ b : circuit.muxBit(c, a, b);
  }

  /**
   * p ∧ inner. If one operand of {@code inner} is deeper than the rest, p is combined with the
   * others, so the depth does not grow.
   */
  private static int and(Circuit circuit, int p, int inner) {
    int gate = Wires.gate(inner);
    Op op = circuit.op(gate);
    for (int side = 0; side < 2 && (op == Op.AND || op == Op.MUX_BIT); side++) {
      int late = circuit.operand(gate, side);
      int other = circuit.operand(gate, 1 - side);
      int selector = circuit.operand(gate, 2);
      if (circuit.depth(late)
          > Math.max(circuit.depth(p), Math.max(circuit.depth(other), circuit.depth(selector)))) {
        int negation = Wires.negation(inner);
        if (op == Op.MUX_BIT) {
          return circuit.muxBit(
              circuit.and(p, selector ^ side), late ^ negation, circuit.and(p, other ^ negation));
        }
        int all = circuit.and(circuit.and(p, other), late);
        return negation == 0 ? all : circuit.xor(p, all);
      }
    }
    return circuit.and(p, inner);
  }
}
