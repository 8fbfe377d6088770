package dev.opsis.circuit;

import static dev.opsis.circuit.Wires.FALSE;
import static dev.opsis.circuit.Wires.TRUE;
import static dev.opsis.circuit.Wires.gate;
import static dev.opsis.circuit.Wires.negation;
import static dev.opsis.circuit.Wires.not;
import static dev.opsis.circuit.Wires.positive;

/**
 * Builds a circuit. Each method takes and returns {@link Wires}, folds constants, and returns the
 * same wire for the same operator and operands. Words are in two's complement, and wrap at their
 * {@link Width}. Subclass it to replace an operator.
 */
public class Circuit extends GateTable {
  private final Ints testsOfConstants = new Ints();

  public int inputBit() {
    return source(Op.INPUT_BIT, 0, 0, 0);
  }

  public int inputWord() {
    return source(Op.INPUT_WORD, 0, 0, 0);
  }

  public int input(Width width) {
    return width == Width.BIT
        ? inputBit()
        : width == Width.INT ? inputWord() : source(Op.INPUT_WORD, 0, 0, 1);
  }

  /** A constant 32-bit word. The constant bits are {@link Wires#FALSE} and {@link Wires#TRUE}. */
  public int constant(int value) {
    return internConstant(value, 0, 0);
  }

  /** The constant with the low bits of {@code value}. */
  public final int constant(Width width, long value) {
    return switch (width) {
      case BIT -> (int) value & 1;
      case INT -> constant((int) value);
      case LONG -> internConstant((int) value, (int) (value >> Integer.SIZE), 1);
    };
  }

  /** A constant as wide as {@code wire}. */
  public final int constantLike(int wire, long value) {
    return constant(width(wire), value);
  }

  /** Whether an operation on known numbers must come here too, since it may have to stay a gate. */
  public boolean keepsWraps() {
    return false;
  }

  /** Whether a wire depends on no input, and is a gate only because it {@link #keepsWraps}. */
  public boolean isWrappedConstant(int wire) {
    return false;
  }

  public final boolean isWord(int wire) {
    return op(gate(wire)).isWord();
  }

  public final boolean isConstant(int wire) {
    return wire <= TRUE || is(Op.CONSTANT, wire);
  }

  /** The value of a constant wire; 0 or 1 for a bit. */
  public final long valueOf(int wire) {
    if (isLong(wire)) {
      return (long) right(wire) << Integer.SIZE | Integer.toUnsignedLong(left(wire));
    }
    return wire <= TRUE ? wire : left(wire);
  }

  public int and(int a, int b) {
    if (a > b) {
      return and(b, a);
    } else if (a == FALSE || a == not(b)) {
      return FALSE;
    } else if (a == TRUE || a == b) {
      return b;
    }
    int resolved = resolve(a, b);
    return resolved >= 0 ? resolved : intern(Op.AND, a, b, 0);
  }

  public int or(int a, int b) {
    return not(and(not(a), not(b)));
  }

  public int xor(int a, int b) {
    int low = positive(Math.min(a, b));
    int high = positive(Math.max(a, b));
    int sum = low == high ? FALSE : low == FALSE ? high : intern(Op.XOR, low, high, 0);
    return sum ^ negation(a ^ b);
  }

  /** {@code a} if {@code selector} holds, else {@code b}; both are bits or both are words. */
  public final int mux(int selector, int a, int b) {
    return isWord(a) ? muxWord(selector, a, b) : muxBit(selector, a, b);
  }

  public int muxBit(int selector, int a, int b) {
    if (negation(selector) == 1) {
      return muxBit(not(selector), b, a);
    }
    int yes =
        a == selector ? TRUE : a == not(selector) ? FALSE : branch(Op.MUX_BIT, selector, a, 0);
    int no = b == selector ? FALSE : b == not(selector) ? TRUE : branch(Op.MUX_BIT, selector, b, 1);
    if (selector == FALSE || yes == no) {
      return no;
    } else if (yes == not(no)) {
      return xor(selector, no);
    } else if (yes <= TRUE) {
      return yes == TRUE ? or(selector, no) : and(not(selector), no);
    } else if (no <= TRUE) {
      return no == TRUE ? or(not(selector), yes) : and(selector, yes);
    }
    return intern(Op.MUX_BIT, yes, no, selector);
  }

  public int muxWord(int selector, int a, int b) {
    if (negation(selector) == 1) {
      return muxWord(not(selector), b, a);
    }
    int yes = branch(Op.MUX_WORD, selector, a, 0);
    int no = branch(Op.MUX_WORD, selector, b, 1);
    return selector == FALSE || yes == no ? no : intern(Op.MUX_WORD, yes, no, selector);
  }

  /**
   * A constant summand goes on the right, and absorbs the next one: counters stay one gate deep.
   */
  public int add(int a, int b) {
    if (isConstant(a)) {
      return isConstant(b) ? constantLike(a, valueOf(a) + valueOf(b)) : add(b, a);
    } else if (!isConstant(b)) {
      return intern(Op.ADD, Math.min(a, b), Math.max(a, b), 0);
    } else if (isOffset(a)) {
      return add(left(a), constantLike(a, valueOf(right(a)) + valueOf(b)));
    }
    return valueOf(b) == 0 ? a : intern(Op.ADD, a, b, 0);
  }

  public int subtract(int a, int b) {
    if (isConstant(b)) {
      return add(a, constantLike(a, -valueOf(b)));
    }
    return a == b ? constantLike(a, 0) : intern(Op.SUB, a, b, 0);
  }

  /** A constant factor goes on the right. */
  public int multiply(int a, int b) {
    if (isConstant(a)) {
      return isConstant(b) ? constantLike(a, valueOf(a) * valueOf(b)) : multiply(b, a);
    } else if (!isConstant(b)) {
      return intern(Op.MUL, Math.min(a, b), Math.max(a, b), 0);
    }
    return valueOf(b) == 0 ? b : valueOf(b) == 1 ? a : intern(Op.MUL, a, b, 0);
  }

  /** Truncates toward zero, and {@code x / 0} is 0. A constant divisor that stays is at least 2. */
  public int divide(int a, int b) {
    if (!isConstant(b)) {
      return isConstant(a) && valueOf(a) == 0 ? a : intern(Op.DIV, a, b, 0);
    }
    long divisor = valueOf(b);
    if (divisor == 0) {
      return b;
    } else if (isConstant(a)) {
      return constantLike(a, valueOf(a) / divisor);
    } else if (divisor == width(b).least()) {
      return muxWord(equal(a, b), constantLike(a, 1), constantLike(a, 0));
    } else if (divisor < 0) {
      return subtract(constantLike(a, 0), divide(a, constantLike(a, -divisor)));
    }
    return divisor == 1 ? a : intern(Op.DIV, a, b, 0);
  }

  /** The signed comparison of two words. */
  public int lessOrEqual(int a, int b) {
    if (isConstant(a) && isConstant(b)) {
      return Wires.bit(valueOf(a) <= valueOf(b));
    }
    return areWidened(a, b)
        ? lessOrEqual(left(a), left(b))
        : a == b ? TRUE : intern(Op.LE, a, b, 0);
  }

  /** The equality of two words, or of two bits. */
  public int equal(int a, int b) {
    if (!isWord(a)) {
      return not(xor(a, b));
    } else if (a == b) {
      return TRUE;
    } else if (isConstant(a)) {
      return isConstant(b) ? FALSE : equal(b, a);
    } else if (areWidened(a, b)) {
      return equal(left(a), left(b));
    } else if (!isConstant(b)) {
      return intern(Op.EQ, Math.min(a, b), Math.max(a, b), 0);
    } else if (isOffset(a)) {
      return equal(left(a), constantLike(a, valueOf(b) - valueOf(right(a))));
    }
    int known = size();
    int test = intern(Op.EQ, a, b, 0);
    if (size() > known) {
      testsOfConstants.add(known);
    }
    return test;
  }

  /** The gates that test a word for equality with a constant, which is their second operand. */
  public final int[] testsOfConstants() {
    return testsOfConstants.toArray();
  }

  /** A 32-bit word as a 64-bit one. */
  public int widen(int a) {
    return isConstant(a) ? constant(Width.LONG, valueOf(a)) : intern(Op.WIDEN, a, 0, 0);
  }

  /** The low half of a 64-bit word. */
  public int narrow(int a) {
    if (isConstant(a)) {
      return constant(Width.INT, valueOf(a));
    }
    return is(Op.WIDEN, a) ? left(a) : intern(Op.NARROW, a, 0, 0);
  }

  /** A gate like those of {@code op}, on these operands. */
  public final int apply(Op op, int a, int b, int selector) {
    return switch (op) {
      case AND -> and(a, b);
      case XOR -> xor(a, b);
      case MUX_BIT -> muxBit(selector, a, b);
      case MUX_WORD -> muxWord(selector, a, b);
      case ADD -> add(a, b);
      case SUB -> subtract(a, b);
      case MUL -> multiply(a, b);
      case DIV -> divide(a, b);
      case LE -> lessOrEqual(a, b);
      case EQ -> equal(a, b);
      case WIDEN -> widen(a);
      case NARROW -> narrow(a);
      case FALSE, CONSTANT, INPUT_BIT, INPUT_WORD -> throw new IllegalArgumentException(op.name());
    };
  }

  /**
   * Simplifies a branch of a multiplexer: if it is a multiplexer on the same selector, only this
   * side of it can be chosen.
   */
  private int branch(Op mux, int selector, int wire, int side) {
    boolean repeats = operand(gate(wire), 2) == selector && is(mux, wire);
    return repeats ? operand(gate(wire), side) ^ negation(wire) : wire;
  }

  /** ¬(p ∧ c) ∧ ¬(p ∧ ¬c) is ¬p, which is how two paths meet again; -1 for any other operands. */
  private int resolve(int a, int b) {
    if (negation(a & b) == 0 || !is(Op.AND, a) || !is(Op.AND, b)) {
      return -1;
    } else if (left(a) == left(b) && right(a) == not(right(b))) {
      return not(left(a));
    }
    return right(a) == right(b) && left(a) == not(left(b)) ? not(right(a)) : -1;
  }

  private boolean areWidened(int a, int b) {
    return is(Op.WIDEN, a) && is(Op.WIDEN, b);
  }

  private boolean isOffset(int wire) {
    return is(Op.ADD, wire) && isConstant(right(wire));
  }

  private int left(int wire) {
    return operand(gate(wire), 0);
  }

  private int right(int wire) {
    return operand(gate(wire), 1);
  }
}
