package dev.opsis.semantics.internal.print;

import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.PairKind;
import dev.opsis.semantics.term.Proj;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.Optional;

/**
 * {@code let p = pair in let a = π1 p in let b = π2 p in body}, where the body does not mention p:
 * what a pair pattern elaborates to. {@code parts} binds a, and its body is the let that binds b.
 */
record Destructuring(PairKind kind, Term pair, Scope parts) {

  static Optional<Destructuring> of(Let let) {
    Free p = Free.fresh("p");
    if (let.body().open(p) instanceof Let first
        && first.value() instanceof Proj proj
        && proj.equals(Terms.first(proj.kind(), p))
        && first.body().body() instanceof Let second
        && second.value().equals(Terms.second(proj.kind(), p))
        && !Terms.any(second.body().body(), p::equals)) {
      return Optional.of(new Destructuring(proj.kind(), let.value(), first.body()));
    }
    return Optional.empty();
  }
}
