package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.generators.TypeCase;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.typing.Kernel;
import java.util.List;

/** If θ ▷ ite, then ite has type {@code ~bool -> θ -> θ -> θ}. */
public final class RegularityOfMergeability extends OnTypes {

  @Override
  public Verdict check(TypeCase subject, Trial trial) {
    return trial
        .witnesses(subject.library())
        .merge(subject.other())
        .map(ite -> hasTheTypeOfMux(ite, subject.other(), trial.kernel(subject.library())))
        .orElse(Verdict.DISCARDED);
  }

  static Verdict hasTheTypeOfMux(Term ite, Term theta, Kernel kernel) {
    Term type = Terms.arrow(List.of(Base.OBOOL, theta, theta), theta);
    kernel.check(new Definition.Fn("ite", type, ite, false, 0));
    return Verdict.HELD;
  }
}
