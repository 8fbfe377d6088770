package dev.opsis.mpc.garbling;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import java.util.Arrays;

/**
 * Finds the words that are small and never negative, such as counts and positions. A count up to
 * 1,000 then costs 10 ANDs at each step, and not one for each bit of its word.
 */
final class Bounds {
  private static final long UNKNOWN = -1;

  private final Circuit circuit;

  /** For each gate, 1 more than its greatest value; 0 if it is unknown or may be negative. */
  private int[] limits = new int[0];

  Bounds(Circuit circuit) {
    this.circuit = circuit;
  }

  /** Works out the bound of a gate from those of its operands. */
  void record(int gate) {
    if (gate >= limits.length) {
      limits = Arrays.copyOf(limits, circuit.size());
    }
    long a = greatest(circuit.operand(gate, 0));
    long b = greatest(circuit.operand(gate, 1));
    long greatest =
        a == UNKNOWN || b == UNKNOWN
            ? UNKNOWN
            : switch (circuit.op(gate)) {
              case MUX_WORD -> Math.max(a, b);
              case ADD -> a + b;
              case MUL -> a * b;
              case DIV, WIDEN, NARROW -> a;
              case SUB, LE, EQ, AND, XOR, MUX_BIT, FALSE, CONSTANT, INPUT_BIT, INPUT_WORD ->
                  UNKNOWN;
            };
    limits[gate] = (int) small(greatest) + 1;
  }

  /** How many low bits of a wire may be other than 0. */
  int bits(int wire) {
    long greatest = greatest(wire);
    return greatest == UNKNOWN
        ? circuit.width(wire).bits()
        : Long.SIZE - Long.numberOfLeadingZeros(greatest);
  }

  private long greatest(int wire) {
    return circuit.isConstant(wire) ? small(circuit.valueOf(wire)) : limits[Wires.gate(wire)] - 1;
  }

  /** A bound that fits the narrowest word cannot have wrapped in any. */
  private static long small(long bound) {
    return bound >= 0 && bound < Width.INT.greatest() ? bound : UNKNOWN;
  }
}
