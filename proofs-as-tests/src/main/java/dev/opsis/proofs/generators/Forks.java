package dev.opsis.proofs.generators;

import dev.opsis.semantics.term.At;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Term;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Builds several terms at once. A fork stands in a term for either of two subterms, so the terms
 * agree everywhere else, and a binder around the fork binds its variable in both.
 */
final class Forks {
  private int count;

  /** A fork is a numbered mark, which no generated term has otherwise. */
  Term of(Term usual, Term other) {
    int number = count++;
    return new At(number, number, new Pair(usual, other));
  }

  /** The term with the usual side of every fork. */
  static Term usual(Term term) {
    return taking(term, number -> false);
  }

  /** The term with the other side of every fork. */
  static Term other(Term term) {
    return taking(term, number -> true);
  }

  /** For each fork that shows in the usual term, that term with its other side. */
  List<Term> eachOther(Term term) {
    Term usual = usual(term);
    return IntStream.range(0, count)
        .mapToObj(fork -> taking(term, number -> number == fork))
        .filter(variant -> !variant.equals(usual))
        .toList();
  }

  private static Term taking(Term term, IntPredicate other) {
    if (term instanceof At fork && fork.term() instanceof Pair sides) {
      return taking(other.test(fork.start()) ? sides.right() : sides.left(), other);
    }
    return term.map((part, depth) -> taking(part, other), 0);
  }
}
