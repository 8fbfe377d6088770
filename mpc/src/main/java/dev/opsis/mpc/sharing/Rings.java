package dev.opsis.mpc.sharing;

import static dev.opsis.mpc.sharing.Slots.ARITHMETIC;
import static dev.opsis.mpc.sharing.Slots.BOOLEAN;
import static dev.opsis.mpc.sharing.Slots.BOTH;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.GateTable;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;

/**
 * Finds the live gates and chooses the ring of each. Sums and products are arithmetic; comparisons
 * and quotients are Boolean. A multiplexer or a narrowing works in either, so it takes a ring that
 * its operands have anyway.
 */
final class Rings {
  // The parts of a gate's state: three sets of rings and a flag. The demanded rings are lowest.
  private static final int HELD = 2;
  private static final int COMPUTED = 4;
  private static final int LIVE = 1 << 6;

  /** By the kind of a gate, the state that it gives its two operands. */
  private static final byte[] OPERAND_STATES = new byte[GateTable.KINDS];

  static {
    for (int kind = 0; kind < OPERAND_STATES.length; kind++) {
      OPERAND_STATES[kind] = (byte) (LIVE | operandRing(GateTable.opOf(kind)));
    }
  }

  private final Circuit circuit;
  private final byte[] states;

  /** Chooses for the gates behind {@code roots} that the store lacks. */
  Rings(Circuit circuit, int[] roots, ShareStore store) {
    this.circuit = circuit;
    states = new byte[circuit.size()];
    for (int root : roots) {
      states[Wires.gate(root)] = LIVE;
    }
    if (markAsBoolean(store)) {
      chooseAgain();
    }
  }

  /** The rings in which the gate's own operator runs; none if it is dead or has its share. */
  int computed(int gate) {
    return states[gate] >> COMPUTED & BOTH;
  }

  /** The ring that the gate is then converted to, or 0. */
  int converted(int gate) {
    int state = states[gate];
    return state & ~(state >> COMPUTED | state >> HELD) & BOTH;
  }

  /** Most circuits need no other ring. Returns whether this one does. */
  private boolean markAsBoolean(ShareStore store) {
    int demands = 0;
    for (int end = states.length; end > 0; end = (end - 1) & -GateTable.PAGE) {
      demands |= markAsBoolean((end - 1) & -GateTable.PAGE, end, store);
    }
    return (demands & ARITHMETIC) != 0;
  }

  /** An operand that a gate lacks is the constant false, which it does no harm to mark. */
  private int markAsBoolean(int first, int end, ShareStore store) {
    int[] page = circuit.page(first);
    int demands = 0;
    for (int gate = end - 1; gate >= first; gate--) {
      if (states[gate] == 0) {
        continue;
      }
      int held = store.rings(gate);
      int at = (gate - first) * GateTable.STRIDE;
      int kind = GateTable.kind(page[at]);
      if (held != 0) {
        states[gate] |= (byte) (held << HELD);
        demands |= held == ARITHMETIC ? held : 0;
        continue;
      }
      states[gate] |= BOOLEAN << COMPUTED;
      if (GateTable.hasOperands(kind)) {
        byte state = OPERAND_STATES[kind];
        demands |= state;
        states[Wires.gate(page[at + 1])] |= state;
        states[Wires.gate(page[at + 2])] |= state;
        states[Wires.gate(page[at + 3])] |= LIVE;
      }
    }
    return demands;
  }

  private void chooseAgain() {
    // The rings in which a gate can be computed with no new conversion.
    byte[] natural = new byte[states.length];
    for (int gate = 0; gate < states.length; gate++) {
      natural[gate] =
          (byte) (computed(gate) == 0 ? states[gate] >> HELD & BOTH : natural(gate, natural));
    }
    for (int gate = states.length - 1; gate >= 0; gate--) {
      if (computed(gate) != 0) {
        choose(gate, natural[gate]);
      }
    }
  }

  private int natural(int gate, byte[] natural) {
    return switch (circuit.op(gate)) {
      case CONSTANT -> BOTH;
      case ADD, SUB, MUL -> ARITHMETIC;
      case MUX_WORD -> available(gate, 0, natural) & available(gate, 1, natural);
      case FALSE, INPUT_BIT, INPUT_WORD, AND, XOR, MUX_BIT, DIV, LE, EQ, WIDEN -> BOOLEAN;
      case NARROW -> available(gate, 0, natural);
    };
  }

  private int available(int gate, int index, byte[] natural) {
    int operand = Wires.gate(circuit.operand(gate, index));
    return natural[operand] | (states[operand] & BOTH);
  }

  private void choose(int gate, int natural) {
    int demanded = states[gate] & BOTH;
    int rings = demanded & natural;
    if (rings == 0) {
      rings = Math.max(BOOLEAN, Integer.lowestOneBit(natural != 0 ? natural : demanded));
    }
    states[gate] = (byte) ((states[gate] & ~(BOTH << COMPUTED)) | rings << COMPUTED);
    Op op = circuit.op(gate);
    if (op == Op.MUX_WORD || op == Op.NARROW) {
      for (int i = 0; i < Math.min(2, op.operands()); i++) {
        states[Wires.gate(circuit.operand(gate, i))] |= (byte) rings;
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
