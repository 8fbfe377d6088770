package dev.opsis.proofs.theorems;

import dev.opsis.lifting.internal.Version;
import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.ProgramCase;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.Kernel;

/** If e : θ ▷ ê, then e has type ⌊θ⌋ and ê has type θ. */
public final class RegularityOfLifting implements Theorem<ProgramCase> {
  @Override
  public Generator<ProgramCase> cases() {
    return ProgramCase::generate;
  }

  @Override
  public Verdict check(ProgramCase subject, Trial trial) {
    Lifted lifted = Lifted.of(subject, trial).orElse(null);
    if (lifted == null) {
      return Verdict.DISCARDED;
    }
    Kernel kernel = trial.calculus().kernel(lifted.result().program());
    for (Version version : lifted.result().versions()) {
      Term erased = subject.library().structures().erase(version.goal().policy()).orElseThrow();
      kernel.check(
          new Definition.Fn(version.goal().function(), erased, version.source(), false, 0));
      kernel.check(version.definition(0));
    }
    lifted.result().copies().forEach(kernel::check);
    return Verdict.HELD;
  }

  @Override
  public int share() {
    return 3;
  }
}
