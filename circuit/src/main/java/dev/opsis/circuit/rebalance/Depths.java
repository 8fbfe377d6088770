package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import java.util.function.IntPredicate;

/** Roughly how many rounds each live gate is from the gates that are already computed. */
final class Depths {
  final Circuit circuit;

  /** The gates still to compute, operands first. */
  final int[] gates;

  private final int[] depths;

  Depths(Circuit circuit, int[] roots, IntPredicate given) {
    this.circuit = circuit;
    boolean[] live = circuit.live(roots, given);
    depths = new int[live.length];
    Ints pending = new Ints();
    for (int gate = 0; gate < live.length; gate++) {
      if (live[gate] && circuit.op(gate).operands() > 0 && !given.test(gate)) {
        pending.add(gate);
        depths[gate] = after(depths, gate);
      }
    }
    gates = pending.toArray();
  }

  int of(int wire) {
    return depths[Wires.gate(wire)];
  }

  int deepest(int[] wires) {
    return deepest(depths, wires);
  }

  static int deepest(int[] depths, int[] wires) {
    int deepest = 0;
    for (int wire : wires) {
      deepest = Math.max(deepest, depths[Wires.gate(wire)]);
    }
    return deepest;
  }

  /** The depth of a gate, given those of its operands. */
  int after(int[] depths, int gate) {
    Op op = circuit.op(gate);
    int deepest = 0;
    for (int i = 0; i < op.operands(); i++) {
      deepest = Math.max(deepest, depths[Wires.gate(circuit.operand(gate, i))]);
    }
    boolean scales = op == Op.MUL && circuit.isConstant(circuit.operand(gate, 1));
    return deepest + (scales ? 0 : op.rounds());
  }
}
