package dev.opsis.typing.internal.equality;

import static java.util.Objects.requireNonNull;

import dev.opsis.semantics.support.Primitives;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Normal forms for numbers: polynomials over atoms, which are the terms that do not reduce to
 * arithmetic. An {@code int} polynomial is taken modulo 2^32, and a {@code long} one modulo 2^64. A
 * {@code uint} one has natural coefficients, and a subtraction that may stop at 0 stays an atom. A
 * variable x that is known to be at least c is read as the atom {@code x - c}, plus c.
 */
final class Arithmetic {
  private final UnaryOperator<Term> whnf;
  private final BiPredicate<Term, Term> sameAtom;
  private final ToLongFunction<Term> floor;
  private final Fuel fuel;

  Arithmetic(
      UnaryOperator<Term> whnf,
      BiPredicate<Term, Term> sameAtom,
      ToLongFunction<Term> floor,
      Fuel fuel) {
    this.floor = floor;
    this.whnf = whnf;
    this.sameAtom = sameAtom;
    this.fuel = fuel;
  }

  /** The normal form of an operation on numbers. */
  Term normalise(Binary operation) {
    PolynomialRing ring = new PolynomialRing((Base) operation.type());
    return compares(operation)
        ? ring.comparison(operation.op(), ring.difference(operation))
        : ring.term(ring.read(operation));
  }

  /** Whether two normal forms with the same operator and type are equal. */
  boolean equal(Binary a, Binary b) {
    PolynomialRing ring = new PolynomialRing((Base) a.type());
    if (compares(a)) {
      return ring.sameComparison(a, b);
    }
    return ring.isAtom(a)
        ? sameAtom.test(a.left(), b.left()) && sameAtom.test(a.right(), b.right())
        : ring.read(a).equals(ring.read(b));
  }

  private static boolean compares(Binary operation) {
    return operation.op() == BinaryOp.EQ || operation.op() == BinaryOp.LE;
  }

  /** Both sides of a comparison. */
  private record Sides(Polynomial left, Polynomial right) {}

  /** The polynomials of one type over one numbering of atoms. */
  private final class PolynomialRing {
    private final Base type;
    private final List<Term> atoms = new ArrayList<>();

    PolynomialRing(Base type) {
      this.type = type;
    }

    boolean isAtom(Binary normal) {
      return normal.op() == BinaryOp.DIV || (normal.op() == BinaryOp.SUB && type == Base.UINT);
    }

    Polynomial read(Term term) {
      return read(term, false);
    }

    private Polynomial read(Term term, boolean reduced) {
      if (term instanceof IntLit || term instanceof LongLit || term instanceof UIntLit) {
        return Polynomial.constant(Primitives.number(term));
      } else if (term instanceof Binary t && !compares(t) && t.type() == type) {
        return operation(t.op(), read(t.left(), reduced), read(t.right(), reduced));
      }
      Term value = reduced ? term : whnf.apply(term);
      // A call that reduces only to a stuck branch stays folded, so that two such calls compare
      // by their arguments.
      return reduced || Branching.of(value).isPresent() ? variable(term) : read(value, true);
    }

    private Polynomial variable(Term term) {
      long least = floor.applyAsLong(term);
      return least == 0
          ? atom(term)
          : atom(new Binary(BinaryOp.SUB, type, term, new UIntLit(least)))
              .plus(Polynomial.constant(least));
    }

    /** Whether it is the {@code x - c} that {@link #variable} makes. */
    private boolean isExcess(Term term) {
      return term instanceof Binary t
          && t.op() == BinaryOp.SUB
          && t.right() instanceof UIntLit least
          && least.value() == floor.applyAsLong(t.left());
    }

    private Polynomial operation(BinaryOp op, Polynomial a, Polynomial b) {
      fuel.burn(op == BinaryOp.MUL ? a.size() * b.size() : a.size() + b.size());
      Polynomial result =
          switch (op) {
            case ADD -> a.plus(b);
            case MUL -> a.times(b);
            case SUB -> type.wraps() ? a.minus(b) : monus(a, b);
            case DIV -> quotient(a, b);
            case LE, EQ, AND, OR -> throw new IllegalArgumentException(op + " gives no number");
          };
      return type.wraps() ? result.wrapped(type) : result;
    }

    /** Cancels what the sides share, and reads (x - y) - z as x - (y + z). */
    private Polynomial monus(Polynomial a, Polynomial b) {
      Sides rest = cancel(a, b);
      if (rest.left().isZero() || rest.right().isZero()) {
        return rest.left();
      } else if (term(rest.left()) instanceof Binary inner
          && inner.op() == BinaryOp.SUB
          && !isExcess(inner)) {
        return monus(read(inner.left(), true), read(inner.right(), true).plus(rest.right()));
      }
      return atom(new Binary(BinaryOp.SUB, type, term(rest.left()), term(rest.right())));
    }

    private Polynomial quotient(Polynomial a, Polynomial b) {
      if (a.isZero() || b.isZero()) {
        return Polynomial.ZERO;
      } else if (b.equals(Polynomial.constant(1))) {
        return a;
      } else if (b.isConstant()
          && (a.isConstant() || (type == Base.UINT && a.variablesDivideBy(b.constantPart())))) {
        return a.dividedBy(b.constantPart());
      }
      return atom(new Binary(BinaryOp.DIV, type, term(a), term(b)));
    }

    /**
     * The sides of a comparison, with what they share cancelled. Nothing is cancelled from {@code
     * <=} on a type where adding to both sides can wrap.
     */
    Sides difference(Binary comparison) {
      Polynomial left = read(comparison.left());
      Polynomial right = read(comparison.right());
      if (type == Base.UINT) {
        return cancel(left, right);
      }
      return comparison.op() == BinaryOp.EQ
          ? new Sides(left.minus(right).wrapped(type), Polynomial.ZERO)
          : new Sides(left, right);
    }

    Term comparison(BinaryOp op, Sides sides) {
      Polynomial left = sides.left();
      Polynomial right = sides.right();
      int order = left.constantPart().compareTo(right.constantPart());
      if (left.equals(right) || (left.isConstant() && right.isConstant())) {
        return new BoolLit(op == BinaryOp.EQ ? order == 0 : order <= 0);
      } else if (type == Base.UINT && right.isZero()) {
        return order > 0
            ? new BoolLit(false)
            : new Binary(BinaryOp.EQ, type, term(left), term(right));
      } else if (type == Base.UINT && left.isZero() && (op == BinaryOp.LE || order < 0)) {
        return new BoolLit(op == BinaryOp.LE);
      }
      return new Binary(op, type, term(left), term(right));
    }

    boolean sameComparison(Binary a, Binary b) {
      Sides x = difference(a);
      Sides y = difference(b);
      Sides mirrored =
          type.wraps()
              ? new Sides(y.left().negated().wrapped(type), y.right())
              : new Sides(y.right(), y.left());
      return x.equals(y) || (a.op() == BinaryOp.EQ && x.equals(mirrored));
    }

    private Sides cancel(Polynomial a, Polynomial b) {
      Polynomial difference = a.minus(b);
      return new Sides(difference.positivePart(), difference.negated().positivePart());
    }

    private Polynomial atom(Term term) {
      for (int i = 0; i < atoms.size(); i++) {
        if (sameAtom.test(atoms.get(i), term)) {
          return Polynomial.atom(i);
        }
      }
      atoms.add(term);
      return Polynomial.atom(atoms.size() - 1);
    }

    /** The constant comes last, as people write it. */
    Term term(Polynomial polynomial) {
      Term sum = null;
      for (Map.Entry<List<Integer>, BigInteger> term : polynomial.terms().entrySet()) {
        if (!term.getKey().isEmpty()) {
          sum = join(BinaryOp.ADD, sum, monomial(term.getKey(), term.getValue()));
        }
      }
      if (sum == null || polynomial.constantPart().signum() != 0) {
        sum = join(BinaryOp.ADD, sum, literal(polynomial.constantPart()));
      }
      // The variable that was read as x - c + c must compare equal to itself.
      return sum instanceof Binary t
              && t.op() == BinaryOp.ADD
              && t.left() instanceof Binary excess
              && isExcess(excess)
              && excess.right().equals(t.right())
          ? excess.left()
          : sum;
    }

    private Term monomial(List<Integer> factors, BigInteger coefficient) {
      Term product = coefficient.equals(BigInteger.ONE) ? null : literal(coefficient);
      for (int factor : factors) {
        product = join(BinaryOp.MUL, product, atoms.get(factor));
      }
      return requireNonNull(product);
    }

    private Term join(BinaryOp op, @Nullable Term earlier, Term next) {
      return earlier == null ? next : new Binary(op, type, earlier, next);
    }

    private Term literal(BigInteger value) {
      if (value.bitLength() >= Long.SIZE) {
        // The term overflows when it runs, so it has no normal form.
        fuel.burn(Fuel.PER_QUESTION);
      }
      return type == Base.INT
          ? new IntLit(value.intValue())
          : type == Base.LONG ? new LongLit(value.longValue()) : new UIntLit(value.longValue());
    }
  }
}
