package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.ProgramCase;

/** A theorem about what the lifter makes. A case whose goals are all refused misses its premise. */
abstract class OnLiftedPrograms implements Theorem<ProgramCase> {
  @Override
  public Generator<ProgramCase> cases() {
    return ProgramCase::generate;
  }

  @Override
  public Verdict check(ProgramCase subject, Trial trial) {
    return Lifted.of(subject, trial)
        .map(lifted -> check(subject, lifted, trial))
        .orElse(Verdict.DISCARDED);
  }

  abstract Verdict check(ProgramCase subject, Lifted lifted, Trial trial);
}
