package dev.opsis.circuit.rebalance;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Op;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;

/** Bounds on each word, which show that some sums cannot wrap and that some tests cannot fail. */
final class Ranges {
  /** In place of a wire: the bounds do not decide a test. */
  static final int UNDECIDED = -1;

  private final Circuit circuit;

  /** Doubles do not overflow, and their rounding is far inside the margin of {@link #isSmall}. */
  private final double[] sizes;

  private final long[] least;
  private final long[] greatest;

  Ranges(Circuit circuit) {
    this.circuit = circuit;
    sizes = new double[circuit.size()];
    least = new long[sizes.length];
    greatest = new long[sizes.length];
    for (int gate = 0; gate < sizes.length; gate++) {
      Width width = circuit.width(Wires.of(gate));
      sizes[gate] = Math.min(size(gate), -(double) width.least());
      least[gate] = width.least();
      greatest[gate] = width.greatest();
      if (isSmall(Wires.of(gate)) || circuit.op(gate) == Op.CONSTANT) {
        narrow(gate);
      }
    }
  }

  /** Beyond every small word, and far enough from wrapping that one may be added to it. */
  static long limit(Width width) {
    return -(width.least() / 2);
  }

  /** Whether a word, and the sum of the sizes of all that was added to make it, is small. */
  boolean isSmall(int wire) {
    return sizes[Wires.gate(wire)] < limit(circuit.width(wire)) / 2.0;
  }

  /**
   * An earlier wire with the value of a comparison, or {@link #UNDECIDED}. A position that is -1
   * only for an empty list compares with 0 as the list's tag does.
   */
  int decide(int comparison) {
    Op op = circuit.op(comparison);
    int a = operand(comparison, 0);
    int b = operand(comparison, 1);
    int whole = byBounds(op, a, b);
    int mux = circuit.op(a) == Op.MUX_WORD ? a : b;
    if (whole != UNDECIDED || circuit.op(mux) != Op.MUX_WORD) {
      return whole;
    }
    int yes = byBounds(op, mux == a ? operand(a, 0) : a, mux == a ? b : operand(b, 0));
    int no = byBounds(op, mux == a ? operand(a, 1) : a, mux == a ? b : operand(b, 1));
    if (yes == UNDECIDED || no == UNDECIDED) {
      return UNDECIDED;
    }
    return yes == no ? yes : circuit.operand(mux, 2) ^ no;
  }

  /** The constant value of a comparison of two gates, or {@link #UNDECIDED}. */
  int byBounds(Op op, int a, int b) {
    if (least[a] > greatest[b] || (op == Op.EQ && greatest[a] < least[b])) {
      return Wires.FALSE;
    }
    boolean holds = greatest[a] <= least[b] && (op == Op.LE || least[a] >= greatest[b]);
    return holds ? Wires.TRUE : UNDECIDED;
  }

  private double size(int gate) {
    return switch (circuit.op(gate)) {
      case CONSTANT -> Math.abs((double) circuit.valueOf(Wires.of(gate)));
      case MUX_WORD -> Math.max(sizes[operand(gate, 0)], sizes[operand(gate, 1)]);
      case ADD, SUB -> sizes[operand(gate, 0)] + sizes[operand(gate, 1)];
      case MUL -> sizes[operand(gate, 0)] * sizes[operand(gate, 1)];
      case DIV, WIDEN, NARROW -> sizes[operand(gate, 0)];
      case INPUT_WORD, INPUT_BIT, FALSE, AND, XOR, MUX_BIT, LE, EQ -> Double.MAX_VALUE;
    };
  }

  /** The operands of a small sum or choice are small too, so their bounds add without overflow. */
  private void narrow(int gate) {
    Op op = circuit.op(gate);
    if (op == Op.CONSTANT) {
      bound(gate, circuit.valueOf(Wires.of(gate)), circuit.valueOf(Wires.of(gate)));
      return;
    }
    int a = operand(gate, 0);
    int b = operand(gate, 1);
    if (op == Op.MUX_WORD) {
      bound(gate, Math.min(least[a], least[b]), Math.max(greatest[a], greatest[b]));
    } else if (op == Op.ADD) {
      bound(gate, least[a] + least[b], greatest[a] + greatest[b]);
    } else if (op == Op.SUB) {
      bound(gate, least[a] - greatest[b], greatest[a] - least[b]);
    } else {
      bound(gate, -2 * (long) sizes[gate], 2 * (long) sizes[gate]);
    }
  }

  private void bound(int gate, long from, long to) {
    least[gate] = from;
    greatest[gate] = to;
  }

  private int operand(int gate, int index) {
    return Wires.gate(circuit.operand(gate, index));
  }
}
