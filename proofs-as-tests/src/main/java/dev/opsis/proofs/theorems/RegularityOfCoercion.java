package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.TypeCase;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Structures;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.typing.Witnesses;
import java.util.Optional;

/** If θ ↣ θ' ▷ ↑, then the two types are compatible and ↑ has type {@code θ -> θ'}. */
public final class RegularityOfCoercion extends OnTypes {

  @Override
  public Verdict check(TypeCase subject, Trial trial) {
    Structures structures = subject.library().structures();
    Witnesses witnesses = trial.witnesses(subject.library());
    for (String oadt : structures.oadts()) {
      Violation.unless(
          witnesses.coerce(subject.theta(), new Psi(oadt)).isEmpty()
              || structures.erase(subject.theta()).equals(Optional.of(structures.publicType(oadt))),
          () -> "the first type coerces to #" + oadt + ", which is not compatible with it");
    }
    Optional<Term> coercion = witnesses.coerce(subject.theta(), subject.other());
    if (coercion.isEmpty()) {
      return Verdict.DISCARDED;
    }
    Term type = Terms.arrow(subject.theta(), subject.other());
    trial
        .kernel(subject.library())
        .check(new Definition.Fn("coerce", type, coercion.get(), false, 0));
    return Verdict.HELD;
  }
}
