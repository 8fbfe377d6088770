package dev.opsis.logrel;

import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Term;

/** What the clauses of a {@link LogicalRelation} need in order to judge one case. */
public interface Environment {
  /** The Ψ-structures of the program. */
  Structures structures();

  /** Draws a pair of values that is in V_n⟦θ⟧ for every n. */
  Related related(Term theta);

  /** Runs a closed term for at most {@code limit} steps of the fuel that the case has left. */
  Outcome run(Term term, Padding padding, long limit);
}
