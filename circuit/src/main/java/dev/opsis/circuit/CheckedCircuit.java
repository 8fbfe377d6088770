package dev.opsis.circuit;

import java.math.BigInteger;
import java.util.BitSet;

/**
 * A circuit whose folding hides no wrap: it uses only the laws that hold for unbounded integers. An
 * operation on constants that wraps stays a gate, for {@link WrapFlags} to find.
 */
public final class CheckedCircuit extends Circuit {
  /** Among the first {@link #classified} gates, those that depend on an input. */
  private final BitSet secret = new BitSet();

  private int classified;

  @Override
  public boolean keepsWraps() {
    return true;
  }

  @Override
  public boolean isWrappedConstant(int wire) {
    for (; classified <= Wires.gate(wire); classified++) {
      Op op = op(classified);
      boolean isSecret = op == Op.INPUT_BIT || op == Op.INPUT_WORD;
      for (int i = 0; i < op.operands(); i++) {
        isSecret |= secret.get(Wires.gate(operand(classified, i)));
      }
      secret.set(classified, isSecret);
    }
    return !isConstant(wire) && !secret.get(Wires.gate(wire));
  }

  @Override
  public int add(int a, int b) {
    if (isConstant(a) && !isConstant(b)) {
      return add(b, a);
    }
    return isConstant(b) && wraps(b, constantPart(a).add(exact(b)))
        ? intern(Op.ADD, a, b, 0)
        : super.add(a, b);
  }

  @Override
  public int subtract(int a, int b) {
    if (isConstant(a) && isConstant(b)) {
      return wraps(b, exact(a).subtract(exact(b)))
          ? intern(Op.SUB, a, b, 0)
          : constantLike(a, valueOf(a) - valueOf(b));
    }
    return isConstant(b) && wraps(b, exact(b).negate())
        ? intern(Op.SUB, a, b, 0)
        : super.subtract(a, b);
  }

  @Override
  public int multiply(int a, int b) {
    return isConstant(a) && isConstant(b) && wraps(b, exact(a).multiply(exact(b)))
        ? intern(Op.MUL, a, b, 0)
        : super.multiply(a, b);
  }

  @Override
  public int divide(int a, int b) {
    if (isConstant(b) && !isConstant(a) && valueOf(b) == width(b).least()) {
      // The test stands for a quotient only within the range, so it must see all of a.
      return muxWord(intern(Op.EQ, a, b, 0), constantLike(a, 1), constantLike(a, 0));
    }
    return isConstant(b) && valueOf(b) == -1 ? subtract(constantLike(a, 0), a) : super.divide(a, b);
  }

  @Override
  public int equal(int a, int b) {
    boolean movesOffset = isWord(a) && !isConstant(a) && isConstant(b);
    return movesOffset && wraps(b, exact(b).subtract(constantPart(a)))
        ? intern(Op.EQ, a, b, 0)
        : super.equal(a, b);
  }

  @Override
  public int narrow(int a) {
    return isConstant(a) && valueOf(a) != Width.INT.wrap(valueOf(a))
        ? intern(Op.NARROW, a, 0, 0)
        : super.narrow(a);
  }

  /**
   * A constant itself, or the constant summand that {@link Circuit#add} would merge with another.
   */
  private BigInteger constantPart(int wire) {
    int right = operand(Wires.gate(wire), 1);
    if (isConstant(wire)) {
      return exact(wire);
    }
    return op(Wires.gate(wire)) == Op.ADD && isConstant(right) ? exact(right) : BigInteger.ZERO;
  }

  private BigInteger exact(int constant) {
    return BigInteger.valueOf(valueOf(constant));
  }

  private boolean wraps(int like, BigInteger value) {
    return value.bitLength() >= width(like).bits();
  }
}
