package dev.opsis.certifier.internal.translation;

import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.Term;
import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.NotProved;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A function value as code and data. A recursion that takes a function gets routines for each piece
 * of code that it is given, and the data becomes further parameters.
 */
final class Captures {
  /** A recursion that wraps its function argument at each call would never run out of routines. */
  private static final int DEEPEST = 16;

  private Captures() {}

  /** The value with each formula in it replaced, and without the binders that it does not use. */
  static Denotation map(Denotation value, UnaryOperator<Formula> leaf) {
    return map(value, leaf, 0);
  }

  private static Denotation map(Denotation value, UnaryOperator<Formula> leaf, int depth) {
    UnaryOperator<Denotation> inner = part -> map(part, leaf, depth + 1);
    if (value instanceof Denotation.Scalar scalar) {
      return new Denotation.Scalar(leaf.apply(scalar.formula()));
    } else if (value instanceof Denotation.Couple couple) {
      return new Denotation.Couple(
          map(couple.left(), leaf, depth), map(couple.right(), leaf, depth));
    } else if (depth > DEEPEST) {
      throw new NotProved("a recursion builds ever larger functions");
    } else if (value instanceof Denotation.Either either) {
      return new Denotation.Either(
          leaf.apply(either.condition()),
          inner.apply(either.onTrue()),
          inner.apply(either.onFalse()));
    } else if (value instanceof Denotation.Partial partial) {
      return new Denotation.Partial(
          partial.function(), partial.arguments().stream().map(inner).toList());
    } else if (value instanceof Denotation.Closure closure) {
      BitSet used = new BitSet();
      markUsed(closure.body().body(), 1, used);
      return new Denotation.Closure(
          closure.body(),
          IntStream.range(0, used.length())
              .mapToObj(
                  i ->
                      used.get(i)
                          ? inner.apply(closure.environment().get(i))
                          : new Denotation.Nothing())
              .toList());
    }
    return (Denotation.Nothing) value;
  }

  private static Term markUsed(Term term, int depth, BitSet used) {
    if (term instanceof Bound x && x.index() >= depth) {
      used.set(x.index() - depth);
    }
    return term.reach() <= depth
        ? term
        : term.map((subterm, inner) -> markUsed(subterm, inner, used), depth);
  }
}
