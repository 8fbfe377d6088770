package dev.opsis.circuit;

import static dev.opsis.circuit.Wires.FALSE;
import static dev.opsis.circuit.Wires.not;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Gives each wire a secret flag. Where the flag is false, the wire has the value that it would have
 * if integers were unbounded. A wrap sets the flag, which then follows the value: a multiplexer
 * passes on that of the branch that it takes, so padding and other branches set nothing.
 */
public final class WrapFlags {
  private final Circuit circuit;

  private final BitSet done = new BitSet();
  private int[] flags = new int[0];

  /** Counters and sums of narrower words cannot wrap, and need no test. */
  private Interval[] bounds = new Interval[0];

  public WrapFlags(CheckedCircuit circuit) {
    this.circuit = circuit;
  }

  /** The flag of each wire. */
  public int[] of(int[] wires) {
    boolean[] live = circuit.live(wires, done::get);
    flags = Arrays.copyOf(flags, live.length);
    bounds = Arrays.copyOf(bounds, live.length);
    for (int gate = 0; gate < live.length; gate++) {
      if (live[gate] && !done.get(gate)) {
        flags[gate] = circuit.or(inherited(gate), own(gate));
        done.set(gate);
      }
    }
    return Arrays.stream(wires).map(this::flag).toArray();
  }

  /** Whether the flag of any of the wires is set. */
  public int any(int[] wires) {
    int[] level = of(wires);
    for (int count = level.length; count > 1; count = (count + 1) / 2) {
      for (int i = 0; i < count; i += 2) {
        level[i / 2] = i + 1 < count ? circuit.or(level[i], level[i + 1]) : level[i];
      }
    }
    return level.length == 0 ? FALSE : level[0];
  }

  private int inherited(int gate) {
    int a = circuit.operand(gate, 0);
    int b = circuit.operand(gate, 1);
    int selector = circuit.operand(gate, 2);
    return switch (circuit.op(gate)) {
      case FALSE, CONSTANT, INPUT_BIT, INPUT_WORD -> FALSE;
      case WIDEN, NARROW -> flag(a);
      // An operand that is truly false decides the result, whatever the other is.
      case AND -> circuit.or(circuit.and(flag(a), circuit.or(b, flag(b))), circuit.and(flag(b), a));
      case MUX_BIT, MUX_WORD ->
          circuit.or(flag(selector), circuit.muxBit(selector, flag(a), flag(b)));
      case XOR, ADD, SUB, MUL, DIV, LE, EQ -> circuit.or(flag(a), flag(b));
    };
  }

  /** Whether this gate itself wraps. It also notes the gate's bounds. */
  private int own(int gate) {
    int wire = Wires.of(gate);
    if (!circuit.isWord(wire)) {
      return FALSE;
    }
    Op op = circuit.op(gate);
    Width width = circuit.width(wire);
    Interval exact = exactBounds(gate);
    boolean fits = exact.fits(width) || op.operands() == 0 || op == Op.MUX_WORD;
    bounds[gate] = fits ? exact : Interval.all(width);
    return fits ? FALSE : wraps(op, circuit.operand(gate, 0), circuit.operand(gate, 1), wire);
  }

  private Interval exactBounds(int gate) {
    int wire = Wires.of(gate);
    return switch (circuit.op(gate)) {
      case CONSTANT -> new Interval(circuit.valueOf(wire), circuit.valueOf(wire));
      case FALSE, INPUT_BIT, INPUT_WORD, AND, XOR, MUX_BIT, LE, EQ ->
          Interval.all(circuit.width(wire));
      case MUX_WORD -> bounds(gate, 0).union(bounds(gate, 1));
      case ADD -> bounds(gate, 0).plus(bounds(gate, 1));
      case SUB -> bounds(gate, 0).minus(bounds(gate, 1));
      case MUL -> bounds(gate, 0).times(bounds(gate, 1));
      case DIV -> bounds(gate, 0).quotients();
      case WIDEN, NARROW -> bounds(gate, 0);
    };
  }

  private int wraps(Op op, int a, int b, int result) {
    return switch (op) {
      // A sum is at least its first term exactly when the second is not negative.
      case ADD -> circuit.xor(isNatural(b), circuit.lessOrEqual(a, result));
      case SUB -> circuit.xor(isNatural(b), circuit.lessOrEqual(result, a));
      case MUL -> productWraps(a, b, result);
      case DIV -> negatesTheLeast(a, b);
      case NARROW -> not(circuit.equal(circuit.widen(result), a));
      case FALSE, CONSTANT, INPUT_BIT, INPUT_WORD, AND, XOR, MUX_BIT, MUX_WORD, LE, EQ, WIDEN ->
          FALSE;
    };
  }

  private int productWraps(int a, int b, int product) {
    Width width = circuit.width(a);
    if (circuit.isConstant(b) && circuit.valueOf(b) != -1) {
      long x = width.least() / circuit.valueOf(b);
      long y = width.greatest() / circuit.valueOf(b);
      return not(
          circuit.and(
              circuit.lessOrEqual(circuit.constant(width, Math.min(x, y)), a),
              circuit.lessOrEqual(a, circuit.constant(width, Math.max(x, y)))));
    } else if (width == Width.INT) {
      int exact = circuit.multiply(circuit.widen(a), circuit.widen(b));
      return not(circuit.equal(exact, circuit.widen(product)));
    }
    int undone = circuit.or(is(b, 0), circuit.equal(circuit.divide(product, b), a));
    return circuit.or(not(undone), negatesTheLeast(a, b));
  }

  private int negatesTheLeast(int a, int b) {
    return circuit.and(is(a, circuit.width(a).least()), is(b, -1));
  }

  private int isNatural(int word) {
    Interval known = bounds[Wires.gate(word)];
    return known.least() >= 0
        ? Wires.TRUE
        : circuit.lessOrEqual(circuit.constantLike(word, 0), word);
  }

  private int is(int word, long value) {
    return circuit.equal(word, circuit.constantLike(word, value));
  }

  private Interval bounds(int gate, int operand) {
    return bounds[Wires.gate(circuit.operand(gate, operand))];
  }

  private int flag(int wire) {
    return flags[Wires.gate(wire)];
  }
}
