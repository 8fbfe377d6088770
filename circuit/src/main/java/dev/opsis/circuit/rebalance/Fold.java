package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;

/** An associative and commutative operator that a chain applies to the value that it carries. */
enum Fold {
  /** The value passes unchanged. */
  NONE,
  XOR,
  ADD,
  MUL,
  MIN,
  MAX;

  /** The operand that changes nothing, as wide as {@code wire}. */
  int identity(Circuit circuit, int wire) {
    Width width = circuit.width(wire);
    return circuit.constant(
        width,
        switch (this) {
          case NONE, XOR, ADD -> 0;
          case MUL -> 1;
          case MIN -> width.greatest();
          case MAX -> width.least();
        });
  }

  int apply(Circuit circuit, int carried, int operand) {
    return switch (this) {
      case NONE -> carried;
      case XOR -> circuit.xor(carried, operand);
      case ADD -> circuit.add(carried, operand);
      case MUL -> circuit.multiply(carried, operand);
      case MIN -> circuit.muxWord(circuit.lessOrEqual(carried, operand), carried, operand);
      case MAX -> circuit.muxWord(circuit.lessOrEqual(carried, operand), operand, carried);
    };
  }

  /** Whether links of the two kinds compose into one. */
  boolean agreesWith(Fold other) {
    return this == other || this == NONE || other == NONE;
  }

  /** The kind of the composition. */
  Fold or(Fold other) {
    return this == NONE ? other : this;
  }

  /** The operator that a gate is. A minimum is a multiplexer that compares its own two branches. */
  static Fold of(Circuit circuit, int gate) {
    return switch (circuit.op(gate)) {
      case XOR -> XOR;
      case ADD, SUB -> ADD;
      case MUL -> MUL;
      case MUX_WORD -> extremum(circuit, gate);
      case FALSE, CONSTANT, INPUT_BIT, INPUT_WORD, AND, MUX_BIT, DIV, LE, EQ, WIDEN, NARROW -> NONE;
    };
  }

  private static Fold extremum(Circuit circuit, int mux) {
    int test = Wires.gate(circuit.operand(mux, 2));
    if (circuit.op(test) != Op.LE) {
      return NONE;
    }
    int less = circuit.operand(test, 0);
    int greater = circuit.operand(test, 1);
    if (circuit.operand(mux, 0) == less && circuit.operand(mux, 1) == greater) {
      return MIN;
    }
    return circuit.operand(mux, 0) == greater && circuit.operand(mux, 1) == less ? MAX : NONE;
  }
}
