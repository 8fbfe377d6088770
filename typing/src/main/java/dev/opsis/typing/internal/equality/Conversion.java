package dev.opsis.typing.internal.equality;

import dev.opsis.semantics.term.Term;

/**
 * Type equality τ ≡ τ'. Each call has its own fuel, and throws {@link Fuel.Exhausted} when that
 * runs out.
 */
public record Conversion(Unfolding globals, Locals locals) {

  /** Reduces a term until its outermost form is settled. */
  public Term whnf(Term term) {
    return new EqualityQuestion(globals, locals).reducer().whnf(term);
  }

  /** Whether two types, or two terms of one type, are provably equal. */
  public boolean equal(Term a, Term b) {
    return a.equals(b) || new EqualityQuestion(globals, locals).equal(a, b);
  }
}
