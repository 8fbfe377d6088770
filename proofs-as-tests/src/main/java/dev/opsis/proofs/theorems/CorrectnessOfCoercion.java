package dev.opsis.proofs.theorems;

import dev.opsis.logrel.Related;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.generators.TypeCase;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Term;

/** If θ ↣ θ' ▷ ↑ and v' refines v at θ, then ↑v' refines v at θ'. */
public final class CorrectnessOfCoercion extends OnTypes {

  @Override
  public Verdict check(TypeCase subject, Trial trial) {

    return trial
        .witnesses(subject.library())
        .coerce(subject.theta(), subject.other())
        .map(coercion -> keepsRefinement(coercion, subject, trial))
        .orElse(Verdict.DISCARDED);
  }

  static Verdict keepsRefinement(Term coercion, TypeCase subject, Trial trial) {
    return CaseInputs.check(
        trial,
        subject,
        inputs -> {
          Related pair = inputs.related(subject.theta());
          Term coerced = new App(coercion, pair.target());
          inputs.requireRelated(
              CaseInputs.EVERY_INDEX, subject.other(), new Related(pair.source(), coerced));
        });
  }

  @Override
  public int share() {
    return 2;
  }
}
