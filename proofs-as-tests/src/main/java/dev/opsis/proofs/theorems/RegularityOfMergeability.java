package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.generators.TypeCase;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.List;
import java.util.Optional;

/** If θ ▷ ite, then ite has type {@code ~bool -> θ -> θ -> θ}. */
public final class RegularityOfMergeability extends OnTypes {

  @Override
  public Verdict check(TypeCase subject, Trial trial) {
    Term theta = subject.other();
    Optional<Term> ite = trial.witnesses(subject.library()).merge(theta);
    if (ite.isEmpty()) {
      return Verdict.DISCARDED;
    }
    Term type = Terms.arrow(List.of(Base.OBOOL, theta, theta), theta);
    trial.kernel(subject.library()).check(new Definition.Fn("ite", type, ite.get(), false, 0));
    return Verdict.HELD;
  }
}
