package dev.opsis.typing.internal.equality;

import dev.opsis.semantics.term.Case;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.Match;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import java.util.List;
import java.util.Optional;

/** A public {@code if} or {@code match}, seen as a scrutinee and arms. */
public record Branching(Term term, Term scrutinee, List<Scope> arms) {

  public static Optional<Branching> of(Term term) {
    if (term instanceof If t) {
      return Optional.of(
          new Branching(
              t, t.condition(), List.of(Scope.constant(t.onTrue()), Scope.constant(t.onFalse()))));
    } else if (term instanceof Match t) {
      return Optional.of(new Branching(t, t.scrutinee(), t.arms()));
    } else if (term instanceof Case t) {
      return Optional.of(new Branching(t, t.scrutinee(), List.of(t.onLeft(), t.onRight())));
    }
    return Optional.empty();
  }

  /** The same arms on another scrutinee. */
  public Term on(Term other) {
    if (term instanceof If t) {
      return new If(other, t.motive(), t.onTrue(), t.onFalse());
    } else if (term instanceof Match t) {
      return new Match(other, t.motive(), t.constructors(), t.arms());
    }
    Case t = (Case) term;
    return new Case(other, t.motive(), t.onLeft(), t.onRight());
  }
}
