package dev.opsis.mpc.sharing;

import static dev.opsis.mpc.sharing.Slots.ARITHMETIC;
import static dev.opsis.mpc.sharing.Slots.BOOLEAN;
import static dev.opsis.mpc.sharing.Slots.BOTH;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;

/**
 * Chooses the ring of each gate. Sums and products are arithmetic; comparisons and quotients are
 * Boolean. A multiplexer or a narrowing works in either, so it takes a ring that its operands have
 * anyway.
 */
final class Rings {
  private final Circuit circuit;
  private final byte[] held;

  /** The rings in which a gate can be computed with no new conversion. */
  private final byte[] natural;

  private final byte[] demanded;
  private final byte[] computed;

  /** Chooses for the {@code live} gates, given the rings in which some are {@code held} already. */
  Rings(Circuit circuit, boolean[] live, byte[] held) {
    this.circuit = circuit;
    this.held = held;
    natural = new byte[live.length];
    demanded = new byte[live.length];
    computed = new byte[live.length];
    for (int gate = 0; gate < live.length; gate++) {
      if (live[gate] && held[gate] == 0) {
        demandOperands(gate, operandRing(circuit.op(gate)));
      }
    }
    for (int gate = 0; gate < live.length; gate++) {
      if (live[gate]) {
        natural[gate] = (byte) natural(gate);
      }
    }
    for (int gate = live.length - 1; gate >= 0; gate--) {
      if (live[gate] && held[gate] == 0) {
        choose(gate);
      }
    }
  }

  /** The rings in which the gate's own operator runs. */
  int computed(int gate) {
    return computed[gate];
  }

  /** The ring that the gate is then converted to, or 0. */
  int converted(int gate) {
    return demanded[gate] & ~(computed[gate] | held[gate]);
  }

  private int natural(int gate) {
    if (held[gate] != 0) {
      return held[gate];
    }
    return switch (circuit.op(gate)) {
      case CONSTANT -> BOTH;
      case ADD, SUB, MUL -> ARITHMETIC;
      case MUX_WORD -> available(circuit.operand(gate, 0)) & available(circuit.operand(gate, 1));
      case FALSE, INPUT_BIT, INPUT_WORD, AND, XOR, MUX_BIT, DIV, LE, EQ, WIDEN -> BOOLEAN;
      case NARROW -> available(circuit.operand(gate, 0));
    };
  }

  private int available(int wire) {
    return natural[Wires.gate(wire)] | demanded[Wires.gate(wire)];
  }

  private void choose(int gate) {
    int rings = demanded[gate] & natural[gate];
    if (rings == 0) {
      rings = Integer.lowestOneBit(natural[gate] != 0 ? natural[gate] : demanded[gate]);
    }
    computed[gate] = (byte) Math.max(rings, BOOLEAN);
    if (circuit.op(gate) == Op.MUX_WORD || circuit.op(gate) == Op.NARROW) {
      demandOperands(gate, computed[gate]);
    }
  }

  private void demandOperands(int gate, int rings) {
    if (rings != 0) {
      demanded[Wires.gate(circuit.operand(gate, 0))] |= (byte) rings;
      if (circuit.op(gate).operands() > 1) {
        demanded[Wires.gate(circuit.operand(gate, 1))] |= (byte) rings;
      }
    }
  }

  private static int operandRing(Op op) {
    return switch (op) {
      case ADD, SUB, MUL -> ARITHMETIC;
      case LE, EQ, DIV, WIDEN -> BOOLEAN;
      case FALSE, CONSTANT, INPUT_BIT, INPUT_WORD, AND, XOR, MUX_BIT, MUX_WORD, NARROW -> 0;
    };
  }
}
