package dev.opsis.staging.eval;

import com.google.common.math.IntMath;
import dev.opsis.semantics.term.Bound;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import java.util.function.IntUnaryOperator;

/** Measures terms, to decide what the compiler may copy. */
final class Sizes {
  private Sizes() {}

  /** The nodes of a term, where each variable from outside it counts as {@code outer} says. */
  static int of(Term term, IntUnaryOperator outer) {
    return sum(term, 0, 1, outer);
  }

  /** How often a scope mentions its variable. */
  static int uses(Scope scope) {
    return sum(scope.body(), 0, 0, index -> index == 0 ? 1 : 0);
  }

  private static int sum(Term term, int depth, int perNode, IntUnaryOperator outer) {
    if (term instanceof Bound bound && bound.index() >= depth) {
      return perNode + outer.applyAsInt(bound.index() - depth);
    } else if (perNode == 0 && term.reach() <= depth) {
      return 0;
    }
    int[] total = {perNode};
    Term unused =
        term.map(
            (subterm, inner) -> {
              total[0] = IntMath.saturatedAdd(total[0], sum(subterm, inner, perNode, outer));
              return subterm;
            },
            depth);
    return total[0];
  }
}
