package dev.opsis.typing.internal;

import dev.opsis.semantics.term.Term;

/**
 * Type equality τ ≡ τ'. Each question has its own fuel and throws {@link Fuel.Exhausted} without.
 */
public record Conversion(Unfolding globals, Locals locals) {

  /** Reduces a term until its outermost form is settled. */
  public Term whnf(Term term) {
    return new Comparison(globals, locals).normalizer().whnf(term);
  }

  /** Whether two types, or two terms of one type, are provably equal. */
  public boolean equal(Term a, Term b) {
    return a.equals(b) || new Comparison(globals, locals).equal(a, b);
  }
}
