package dev.opsis.proofs.theorems;

import dev.opsis.logrel.Related;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.generators.TypeCase;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.List;

/** If θ ▷ ite, then {@code ite [b] v1' v2'} refines whichever of v1 and v2 that b chooses. */
public final class CorrectnessOfMergeability extends OnTypes {

  @Override
  public Verdict check(TypeCase subject, Trial trial) {
    return trial
        .witnesses(subject.library())
        .merge(subject.other())
        .map(ite -> choosesByItsCondition(ite, subject, trial))
        .orElse(Verdict.DISCARDED);
  }

  static Verdict choosesByItsCondition(Term ite, TypeCase subject, Trial trial) {
    Term theta = subject.other();
    return CaseInputs.check(
        trial,
        subject,
        inputs -> {
          Related first = inputs.related(theta);
          Related second = inputs.related(theta);
          for (boolean b : List.of(true, false)) {
            Term merged = Terms.apply(ite, new BoxedBool(b), first.target(), second.target());
            inputs.requireRelated(
                CaseInputs.EVERY_INDEX, theta, new Related((b ? first : second).source(), merged));
          }
        });
  }

  @Override
  public int share() {
    return 2;
  }
}
