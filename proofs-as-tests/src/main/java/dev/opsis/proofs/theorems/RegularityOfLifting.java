package dev.opsis.proofs.theorems;

import dev.opsis.lifting.rules.Version;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.generators.ProgramCase;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.Kernel;

/** If e : θ ▷ ê, then e has type ⌊θ⌋ and ê has type θ. */
public final class RegularityOfLifting extends OnLiftedPrograms {

  @Override
  Verdict check(ProgramCase subject, Lifted lifted, Trial trial) {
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
