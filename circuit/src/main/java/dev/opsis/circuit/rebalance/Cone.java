package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/**
 * The few gates between a carried value and a gate that reads it. One that is missed is taken for a
 * side, which costs depth and never changes a value.
 */
final class Cone {
  private static final int MOST_VISITS = 48;

  private final Circuit circuit;
  private final int[] estimates;
  final int carried;
  private final Ints inside = new Ints(4);
  private int visits;

  Cone(Circuit circuit, int[] estimates, int carried, int gate) {
    this.circuit = circuit;
    this.estimates = estimates;
    this.carried = Wires.of(carried);
    visit(gate);
  }

  /** Whether the wire is the carried value or depends on it. */
  boolean contains(int wire) {
    for (int i = 0; i < inside.size(); i++) {
      if (inside.get(i) == Wires.gate(wire)) {
        return true;
      }
    }
    return Wires.positive(wire) == carried;
  }

  /** A side with which the carried value is compared, or else the carried value itself. */
  int threshold() {
    for (int i = 0; i < inside.size(); i++) {
      int gate = inside.get(i);
      if (circuit.op(gate) == Op.LE || circuit.op(gate) == Op.EQ) {
        for (int side = 0; side < 2; side++) {
          int other = circuit.operand(gate, 1 - side);
          if (circuit.operand(gate, side) == carried && !contains(other)) {
            return other;
          }
        }
      }
    }
    return carried;
  }

  /** Whether these are a few gates, and all on bits. */
  boolean isLogic() {
    for (int i = 0; i < inside.size(); i++) {
      if (circuit.isWord(circuit.operand(inside.get(i), 0))) {
        return false;
      }
    }
    return inside.size() > 0 && inside.size() <= Byte.SIZE;
  }

  void forEachSide(int wire, IntConsumer action) {
    int gate = Wires.gate(wire);
    if (!contains(wire)) {
      action.accept(wire);
    } else if (Wires.of(gate) != carried) {
      for (int i = 0; i < circuit.op(gate).operands(); i++) {
        forEachSide(circuit.operand(gate, i), action);
      }
    }
  }

  /** The wire again, with {@code value} for the carried one. */
  int copy(int wire, int value, IntUnaryOperator rename) {
    int gate = Wires.gate(wire);
    if (!contains(wire)) {
      return rename.applyAsInt(wire);
    } else if (Wires.of(gate) == carried) {
      return value ^ Wires.negation(wire);
    }
    int a = copy(circuit.operand(gate, 0), value, rename);
    int b = copy(circuit.operand(gate, 1), value, rename);
    int selector = copy(circuit.operand(gate, 2), value, rename);
    return circuit.apply(circuit.op(gate), a, b, selector) ^ Wires.negation(wire);
  }

  /** No gate is made, or ready, sooner than one that it depends on. */
  private boolean visit(int gate) {
    int origin = Wires.gate(carried);
    if (gate <= origin || estimates[gate] < estimates[origin]) {
      return gate == origin;
    } else if (contains(Wires.of(gate))) {
      return true;
    } else if (++visits > MOST_VISITS) {
      return false;
    }
    boolean depends = false;
    for (int i = 0; i < circuit.op(gate).operands(); i++) {
      depends |= visit(Wires.gate(circuit.operand(gate, i)));
    }
    if (depends) {
      inside.add(gate);
    }
    return depends;
  }
}
