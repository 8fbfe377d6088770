package dev.opsis.semantics;

import dev.opsis.semantics.term.Term;
import java.util.Optional;

/** The reference interpreter: substitution, one step at a time. It has no state of its own. */
public record Interpreter(Program program, Contexts contexts, Reductions reductions) {

  /** The interpreter with the paper's rules. */
  public Interpreter(Program program) {
    this(program, new Contexts(), new Reductions());
  }

  /**
   * The relation e ⟶ e', with S-Ctx spelled out. Empty for a value and for a stuck term.
   *
   * @throws ArithmeticException when a {@code uint} passes 2^63 - 1
   */
  public Optional<Step> step(Term term, Padding padding) {
    if (contexts.isValue(term)) {
      return Optional.empty();
    }
    Term hole = contexts.hole(term);
    if (hole == null) {
      return Optional.ofNullable(reductions.reduce(term, program, padding));
    }
    return step(hole, padding)
        .map(inner -> new Step(inner.rule(), contexts.plug(term, inner.term())));
  }

  /** A run of the closed {@code term} that the caller advances. */
  public Machine start(Term term, Padding padding) {
    return new Machine(this, term, padding);
  }

  /** Runs the closed {@code term} for at most {@code fuel} steps. */
  public Outcome run(Term term, Padding padding, long fuel) {
    return start(term, padding).run(fuel);
  }
}
