package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Wires;

/** A slot stands for a gate's share in one ring: twice the gate, plus 1 for the arithmetic ring. */
final class Slots {
  /** Sets of rings, as masks. */
  static final int BOOLEAN = 1;

  static final int ARITHMETIC = 2;
  static final int BOTH = BOOLEAN | ARITHMETIC;

  private Slots() {}

  /** The slot of a wire in the ring with this mask. */
  static int of(int wire, int ring) {
    return Wires.positive(wire) | ring >>> 1;
  }

  static int gate(int slot) {
    return slot >>> 1;
  }

  static int ring(int slot) {
    return (slot & 1) + 1;
  }

  /** The slot of the same gate in the other ring. */
  static int twin(int slot) {
    return slot ^ 1;
  }
}
