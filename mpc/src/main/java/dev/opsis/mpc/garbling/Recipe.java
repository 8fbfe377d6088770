package dev.opsis.mpc.garbling;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One operator as bit gates, in layers whose ANDs are independent. Register 0 is false, the bits of
 * the operands follow it, and then each gate has the next register. Gates and outputs name their
 * sources as {@link Wires} of registers.
 */
final class Recipe {
  /** For each of the three operands, how many of its low bits are read. */
  final int[] reads;

  /** For each layer, the two sources of each AND, and then of each XOR. */
  final int[][] ands;

  final int[][] xors;
  final int[] outputs;
  final int registers;
  final int andCount;

  /** Lays out a circuit whose first gates are the input bits that {@code reads} counts. */
  Recipe(Circuit bits, int[] reads, int[] results) {
    this.reads = reads;
    int[] registerOf = new int[bits.size()];
    int next = 1 + Arrays.stream(reads).sum();
    Arrays.setAll(registerOf, gate -> gate);
    List<Ints> groups = groups(bits, next, results);
    ands = new int[groups.size() / 2][];
    xors = new int[groups.size() / 2][];
    for (int group = 0; group < groups.size(); group++) {
      int[] gates = groups.get(group).toArray();
      int[] sources = new int[2 * gates.length];
      for (int i = 0; i < gates.length; i++) {
        sources[2 * i] = source(bits.operand(gates[i], 0), registerOf);
        sources[2 * i + 1] = source(bits.operand(gates[i], 1), registerOf);
        registerOf[gates[i]] = next++;
      }
      (group % 2 == 0 ? ands : xors)[group / 2] = sources;
    }
    outputs = Arrays.stream(results).map(wire -> source(wire, registerOf)).toArray();
    registers = next;
    andCount = Arrays.stream(ands).mapToInt(layer -> layer.length / 2).sum();
  }

  /** For each depth in turn, its live ANDs and its live XORs. */
  private static List<Ints> groups(Circuit bits, int first, int[] results) {
    boolean[] live = bits.live(results);
    List<Ints> groups = new ArrayList<>();
    for (int gate = first; gate < live.length; gate++) {
      if (live[gate]) {
        int group = 2 * bits.depth(Wires.of(gate)) + (bits.op(gate) == Op.AND ? 0 : 1);
        while (groups.size() <= (group | 1)) {
          groups.add(new Ints());
        }
        groups.get(group).add(gate);
      }
    }
    return groups;
  }

  private static int source(int wire, int[] registerOf) {
    return Wires.of(registerOf[Wires.gate(wire)]) | Wires.negation(wire);
  }
}
