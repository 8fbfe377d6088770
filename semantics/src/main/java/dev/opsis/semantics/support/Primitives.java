package dev.opsis.semantics.support;

import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.BoxedLong;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;

/**
 * What the operators mean. None fails on a secret, not even division by 0, because a branch that is
 * not taken still runs, on padding.
 */
public final class Primitives {
  private Primitives() {}

  /**
   * Applies an operator to two public values of a type that it takes.
   *
   * @throws ArithmeticException when a {@code uint} passes 2^63 - 1
   */
  public static Term apply(BinaryOp op, Term left, Term right) {
    return switch (op) {
      case EQ -> new BoolLit(Equality.holds(left, right));
      case LE -> new BoolLit(number(left) <= number(right));
      case AND -> new BoolLit(((BoolLit) left).value() && ((BoolLit) right).value());
      case OR -> new BoolLit(((BoolLit) left).value() || ((BoolLit) right).value());
      case ADD ->
          left instanceof UIntLit
              ? like(left, Math.addExact(number(left), number(right)))
              : like(left, number(left) + number(right));
      case SUB -> like(left, number(left) - number(right));
      case MUL ->
          left instanceof UIntLit
              ? like(left, Math.multiplyExact(number(left), number(right)))
              : like(left, number(left) * number(right));
      case DIV -> like(left, number(right) == 0 ? 0 : number(left) / number(right));
    };
  }

  /** A {@code long} as an {@code int}, or the other way. */
  public static Term convert(Term literal) {
    return literal instanceof LongLit n
        ? new IntLit((int) n.value())
        : new LongLit(number(literal));
  }

  /** Whether a value is a literal of this type. */
  public static boolean fits(Term value, Base type) {
    return switch (type) {
      case UNIT -> value instanceof Unit;
      case BOOL -> value instanceof BoolLit;
      case INT -> value instanceof IntLit;
      case LONG -> value instanceof LongLit;
      case OLONG -> value instanceof BoxedLong;
      case UINT -> value instanceof UIntLit;
      case OBOOL -> value instanceof BoxedBool;
      case OINT -> value instanceof BoxedInt;
      case ALPHA, STAR -> false;
    };
  }

  /** The secret that holds a public boolean or integer. */
  public static Term box(Term literal) {
    return literal instanceof BoolLit b
        ? new BoxedBool(b.value())
        : literal instanceof LongLit n
            ? new BoxedLong(n.value())
            : new BoxedInt(((IntLit) literal).value());
  }

  /** The public boolean or integer in a secret. */
  public static Term unbox(Term boxed) {
    return boxed instanceof BoxedBool b
        ? new BoolLit(b.value())
        : boxed instanceof BoxedLong n
            ? new LongLit(n.value())
            : new IntLit(((BoxedInt) boxed).value());
  }

  /** The value of a public number of any type. */
  public static long number(Term literal) {
    return literal instanceof IntLit n
        ? n.value()
        : literal instanceof UIntLit n ? n.value() : ((LongLit) literal).value();
  }

  /** An {@code int} or a {@code long} wraps, and a {@code uint} stops at 0. */
  private static Term like(Term operand, long exact) {
    return operand instanceof IntLit
        ? new IntLit((int) exact)
        : operand instanceof LongLit ? new LongLit(exact) : new UIntLit(Math.max(0, exact));
  }
}
