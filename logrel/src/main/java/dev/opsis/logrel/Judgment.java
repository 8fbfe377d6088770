package dev.opsis.logrel;

import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.term.Term;
import java.util.Optional;
import java.util.function.Supplier;

/** What one case shows. */
public sealed interface Judgment {

  /** The claim is true of this case. */
  record Holds() implements Judgment {}

  /** {@code expression} does not give {@code expected}, or is stuck, under that padding. */
  record Fails(Term expression, PaddingChoice padding, Optional<Term> expected, Outcome actual)
      implements Judgment {}

  /**
   * Nothing, because a run ended without a value. If it is {@code owed}, the claim says it has one.
   */
  record Unfinished(Outcome outcome, boolean owed) implements Judgment {}

  /** Nothing, because a type has no value, or none that is small enough to build. */
  record OutsideDomain(Term type) implements Judgment {}

  /** Nothing, because the inputs miss a premise. */
  record PremiseUnmet() implements Judgment {}

  /** This judgment, unless it holds; then the next one. */
  default Judgment and(Supplier<Judgment> next) {
    return this instanceof Holds ? next.get() : this;
  }
}
