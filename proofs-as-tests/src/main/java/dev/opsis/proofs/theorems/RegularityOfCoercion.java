package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.TypeCase;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.typing.Kernel;

/** If θ ↣ θ' ▷ ↑, then the two types are compatible and ↑ has type {@code θ -> θ'}. */
public final class RegularityOfCoercion extends OnTypes {

  @Override
  public Verdict check(TypeCase subject, Trial trial) {
    return trial
        .witnesses(subject.library())
        .coerce(subject.theta(), subject.other())
        .map(
            coercion ->
                isAFunctionBetween(
                    coercion, subject.theta(), subject.other(), trial.kernel(subject.library())))
        .orElse(Verdict.DISCARDED);
  }

  static Verdict isAFunctionBetween(Term coercion, Term from, Term to, Kernel kernel) {
    Structures structures = kernel.program().structures();
    Violation.unless(
        structures.erase(from).equals(structures.erase(to)), () -> "the types are not compatible");
    kernel.check(new Definition.Fn("coerce", Terms.arrow(from, to), coercion, false, 0));
    return Verdict.HELD;
  }
}
