package dev.opsis.logrel;

import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.term.Term;
import java.util.Optional;
import java.util.function.Supplier;

/** What one case shows. */
public sealed interface Judgment {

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

  /** Ends a case early, from inside a generator. */
  final class Reached extends RuntimeException {
    private final Judgment judgment;

    public Reached(Judgment judgment) {
      super(null, null, false, false);
      this.judgment = judgment;
    }

    public Judgment judgment() {
      return judgment;
    }
  }

  /** The judgment of a case, whether it returns one or ends early. */
  static Judgment of(Supplier<Judgment> check) {
    try {
      return check.get();
    } catch (Reached e) {
      return e.judgment();
    }
  }

  /** This judgment, unless it holds; then the next one. */
  default Judgment and(Supplier<Judgment> next) {
    return this instanceof Holds ? next.get() : this;
  }
}
