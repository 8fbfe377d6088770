package dev.opsis.typing.internal.equality;

import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.Optional;
import java.util.function.Function;

/**
 * Type equality τ ≡ τ'. Each call has its own fuel, and throws {@link Fuel.Exhausted} when that
 * runs out. The facts of the enclosing branches are a second try, so they only add equalities.
 */
public record Conversion(Unfolding globals, Locals locals) {

  /** Reduces a term until its outermost form is settled. */
  public Term whnf(Term term) {
    Term reduced = new EqualityQuestion(globals, locals).reducer().whnf(term);
    Term informed =
        Branching.of(reduced).isEmpty()
            ? reduced
            : withFacts(question -> question.reducer().whnf(term)).orElse(reduced);
    if (Terms.same(informed, reduced) || informed.equals(reduced)) {
      return reduced;
    }
    locals.useFacts();
    return informed;
  }

  /** Whether two types, or two terms of one type, are provably equal. */
  public boolean equal(Term a, Term b) {
    if (a.equals(b) || new EqualityQuestion(globals, locals).equal(a, b)) {
      return true;
    }
    boolean equal = withFacts(question -> question.equal(a, b)).orElse(false);
    if (equal) {
      locals.useFacts();
    }
    return equal;
  }

  /** Whether the enclosing branches, or reduction alone, show that a condition has this value. */
  public boolean decides(Term condition, boolean value) {
    Term literal = new BoolLit(value);
    return whnf(condition).equals(literal)
        || withFacts(question -> question.reducer().whnf(condition).equals(literal)).orElse(false);
  }

  /** Empty when there are no facts, or the fuel runs out: the answer without them then stands. */
  private <T> Optional<T> withFacts(Function<EqualityQuestion, T> ask) {
    if (locals.branches().isEmpty()) {
      return Optional.empty();
    }
    try {
      EqualityQuestion question = new EqualityQuestion(globals, locals);
      locals.branches().forEach(question.reducer()::enter);
      return Optional.of(ask.apply(question));
    } catch (Fuel.Exhausted e) {
      return Optional.empty();
    }
  }
}
