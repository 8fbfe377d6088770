package dev.opsis.typing.internal.equality;

import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Binary;
import dev.opsis.semantics.term.BinaryOp;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unary;
import dev.opsis.semantics.term.UnaryOp;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the conditions of the enclosing branches say, in the two forms that reduction can use: the
 * value of a term that does not reduce, and a lower bound on a {@code uint} variable.
 */
final class Facts {
  /** Larger numbers give no fact, so that no sum here overflows. */
  private static final long LARGEST = Integer.MAX_VALUE;

  private final Map<Term, Term> values = new HashMap<>();
  private final Map<Term, Long> floors = new HashMap<>();

  /** The {@code uint} term {@code variable - offset}. */
  private record Shifted(Term variable, long offset) {}

  /** What a term in normal form is known to be, or null. */
  @Nullable Term valueOf(Term normal) {
    return values.isEmpty() ? null : values.get(normal);
  }

  /** The least that a {@code uint} term can be. */
  long floorOf(Term term) {
    return isVariable(term) ? floors.getOrDefault(term, 0L) : 0;
  }

  /** Learns a condition, which {@code whnf} reduces under what is known so far. */
  void learn(Term condition, boolean holds, UnaryOperator<Term> whnf) {
    Term normal = whnf.apply(condition);
    if (normal instanceof Unary not && not.op() == UnaryOp.NOT) {
      learn(not.operand(), !holds, whnf);
    } else if (normal instanceof Binary both && both.op() == (holds ? BinaryOp.AND : BinaryOp.OR)) {
      learn(both.left(), holds, whnf);
      learn(both.right(), holds, whnf);
    } else if (!(normal instanceof BoolLit)) {
      values.put(normal, new BoolLit(holds));
      if (normal instanceof Binary comparison && comparison.type() == Base.UINT) {
        compare(comparison, holds);
      }
    }
  }

  private void compare(Binary comparison, boolean holds) {
    Term left = comparison.left();
    Term right = comparison.right();
    if (comparison.op() == BinaryOp.LE) {
      if (holds) {
        small(left).ifPresent(n -> atLeast(right, n));
      } else {
        small(right).ifPresent(n -> atLeast(left, n + 1));
        small(left).filter(n -> n == 1).ifPresent(n -> exactly(right, 0));
      }
    } else if (holds && isVariable(left) && isVariable(right)) {
      values.put(left, right);
    } else if (holds) {
      small(right).ifPresent(n -> exactly(left, n));
      small(left).ifPresent(n -> exactly(right, n));
    } else {
      small(right).filter(n -> n == 0).ifPresent(n -> atLeast(left, 1));
      small(left).filter(n -> n == 0).ifPresent(n -> atLeast(right, 1));
    }
  }

  /** {@code x - c} stops at 0, so a bound of 0 says nothing of x. */
  private void atLeast(Term term, long bound) {
    shifted(term)
        .filter(x -> bound > 0)
        .ifPresent(x -> floors.merge(x.variable(), x.offset() + bound, Math::max));
  }

  /** {@code x - c = 0} fixes x only if x is known to be at least c. */
  private void exactly(Term term, long value) {
    shifted(term)
        .filter(x -> value > 0 || floorOf(x.variable()) >= x.offset())
        .ifPresent(x -> values.put(x.variable(), new UIntLit(x.offset() + value)));
  }

  private static Optional<Shifted> shifted(Term term) {
    if (term instanceof Binary t && t.op() == BinaryOp.SUB) {
      // Once x is known to be at least 1, x - 2 reduces to x - 1 - 1.
      return shifted(t.left())
          .flatMap(x -> small(t.right()).map(c -> new Shifted(x.variable(), x.offset() + c)));
    }
    return isVariable(term) ? Optional.of(new Shifted(term, 0)) : Optional.empty();
  }

  private static Optional<Long> small(Term term) {
    return term instanceof UIntLit n && n.value() <= LARGEST
        ? Optional.of(n.value())
        : Optional.empty();
  }

  /** A variable, or a part of one, as a pattern binds. */
  private static boolean isVariable(Term term) {
    return term instanceof Free || (term instanceof Proj part && isVariable(part.pair()));
  }
}
