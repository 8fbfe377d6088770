package dev.opsis.certifier.internal.prover;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Wires;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * The boolean structure of a circuit, with a free bit for each comparison of words. Whatever holds
 * for some inputs of the circuit holds for some inputs of its skeleton.
 */
final class Skeleton {
  private static final int GATE_COST = 5;

  private final Circuit circuit;
  private final ProofBudget budget;
  private final Circuit bones = new Circuit();
  private final Map<Integer, Integer> gates = new HashMap<>();
  private final Map<Words, Integer> equalities = new HashMap<>();

  private record Words(int low, int high) {}

  Skeleton(Circuit circuit, ProofBudget budget) {
    this.circuit = circuit;
    this.budget = budget;
  }

  /** Values for the circuit's input bits that may make the wire hold; empty when nothing can. */
  Optional<IntPredicate> satisfy(int wire) {
    return Tseitin.satisfy(bones, bit(wire), budget)
        .map(model -> input -> model.containsKey(gates.get(Wires.gate(input))));
  }

  private int bit(int wire) {
    int gate = Wires.gate(wire);
    Integer known = gates.get(gate);
    if (known == null) {
      budget.spend(GATE_COST);
      Op op = circuit.op(gate);
      known =
          switch (op) {
            case FALSE -> Wires.FALSE;
            case AND, XOR, MUX_BIT ->
                bones.apply(
                    op,
                    bit(circuit.operand(gate, 0)),
                    bit(circuit.operand(gate, 1)),
                    bit(circuit.operand(gate, 2)));
            case EQ -> equal(circuit.operand(gate, 0), circuit.operand(gate, 1));
            default -> bones.inputBit();
          };
      gates.put(gate, known);
    }
    return known ^ Wires.negation(wire);
  }

  /**
   * Goes through multiplexers, since most equalities only ask whether both sides chose one word.
   */
  private int equal(int a, int b) {
    if (a == b || (circuit.isConstant(a) && circuit.isConstant(b))) {
      return Wires.bit(a == b);
    }
    Words words = new Words(Math.min(a, b), Math.max(a, b));
    Integer known = equalities.get(words);
    if (known == null) {
      budget.spend(GATE_COST);
      known =
          isMux(words.high())
              ? through(words.high(), words.low())
              : isMux(words.low()) ? through(words.low(), words.high()) : bones.inputBit();
      equalities.put(words, known);
    }
    return known;
  }

  private int through(int mux, int other) {
    int gate = Wires.gate(mux);
    return bones.muxBit(
        bit(circuit.operand(gate, 2)),
        equal(circuit.operand(gate, 0), other),
        equal(circuit.operand(gate, 1), other));
  }

  private boolean isMux(int word) {
    return circuit.op(Wires.gate(word)) == Op.MUX_WORD;
  }
}
