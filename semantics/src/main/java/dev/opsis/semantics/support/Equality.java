package dev.opsis.semantics.support;

import com.google.common.base.Equivalence;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.Inj;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Term;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Structural equality of values, in time that sharing cannot make exponential and without
 * recursion.
 */
public final class Equality {
  private Equality() {}

  /** Two terms, by their identities. */
  private record ComparedPairs(Equivalence.Wrapper<Term> left, Equivalence.Wrapper<Term> right) {}

  public static boolean holds(Term a, Term b) {
    if (!isCompound(a)) {
      return a.equals(b);
    }
    Set<ComparedPairs> seen = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(a, b));
    while (!pending.isEmpty()) {
      Term left = pending.pop();
      Term right = pending.pop();
      if (left instanceof Pair x && right instanceof Pair y) {
        if (seen.add(
            new ComparedPairs(Equivalence.identity().wrap(x), Equivalence.identity().wrap(y)))) {
          Collections.addAll(pending, x.left(), y.left(), x.right(), y.right());
        }
      } else if (left instanceof Ctor x
          && right instanceof Ctor y
          && x.constructor().name().equals(y.constructor().name())) {
        Collections.addAll(pending, x.argument(), y.argument());
      } else if (left instanceof Inj x && right instanceof Inj y && x.side() == y.side()) {
        Collections.addAll(pending, x.payload(), y.payload());
      } else if (isCompound(left) || !left.equals(right)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isCompound(Term value) {
    return value instanceof Pair || value instanceof Ctor || value instanceof Inj;
  }
}
