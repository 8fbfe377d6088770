package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.GateTable;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Roughly how many rounds each live gate is from the gates that are already computed. */
final class Depths {
  final Circuit circuit;

  /** The gates still to compute, operands first. */
  final int[] gates;

  private final int[] depths;

  Depths(Circuit circuit, int[] roots, IntPredicate given) {
    this(circuit, pending(circuit, roots, given, Long.MAX_VALUE));
  }

  private Depths(Circuit circuit, Ints lastFirst) {
    this.circuit = circuit;
    gates = new int[lastFirst.size()];
    depths = new int[circuit.size()];
    for (int i = 0; i < gates.length; i++) {
      gates[i] = lastFirst.get(gates.length - 1 - i);
      depths[gates[i]] = after(depths, gates[i]);
    }
  }

  /** Empty if more than {@code limit} gates are still to compute. */
  static Optional<Depths> ifFew(Circuit circuit, int[] roots, IntPredicate given, long limit) {
    Ints pending = pending(circuit, roots, given, limit);
    return pending.size() > limit ? Optional.empty() : Optional.of(new Depths(circuit, pending));
  }

  /** Goes backwards, and stops once it has more than {@code limit}. */
  private static Ints pending(Circuit circuit, int[] roots, IntPredicate given, long limit) {
    boolean[] live = new boolean[circuit.size()];
    for (int root : roots) {
      live[Wires.gate(root)] = true;
    }
    Ints pending = new Ints((int) Math.min(live.length - 1, limit) + 1);
    for (int gate = live.length - 1; gate > 0 && pending.size() <= limit; gate--) {
      int[] page = circuit.page(gate);
      int at = GateTable.placeInPage(gate);
      if (live[gate] && GateTable.hasOperands(GateTable.kind(page[at])) && !given.test(gate)) {
        pending.add(gate);
        live[Wires.gate(page[at + 1])] = true;
        live[Wires.gate(page[at + 2])] = true;
        live[Wires.gate(page[at + 3])] = true;
      }
    }
    return pending;
  }

  int of(int wire) {
    return depths[Wires.gate(wire)];
  }

  int deepest() {
    return Arrays.stream(depths).max().orElse(0);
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

  /** The depth of a gate that has operands, given theirs. */
  int after(int[] depths, int gate) {
    int[] page = circuit.page(gate);
    int at = GateTable.placeInPage(gate);
    Op op = GateTable.opOf(GateTable.kind(page[at]));
    // An operand that the gate lacks is the constant false.
    int deepest = Math.max(depths[Wires.gate(page[at + 1])], depths[Wires.gate(page[at + 2])]);
    deepest = Math.max(deepest, depths[Wires.gate(page[at + 3])]);
    boolean scales = op == Op.MUL && circuit.isConstant(page[at + 2]);
    return deepest + (scales ? 0 : op.rounds());
  }
}
