package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.TermCase;

/**
 * Progress, preservation and obliviousness hold of whatever the kernel accepts among terms that are
 * almost well-typed. This is what finds a typing rule that is too generous.
 */
public final class AcceptedTermsAreSafe implements Theorem<TermCase> {
  @Override
  public Generator<TermCase> cases() {
    return TermCase::nearMiss;
  }

  @Override
  public Verdict check(TermCase subject, Trial trial) {
    if (new Progress().check(subject, trial) == Verdict.DISCARDED) {
      return Verdict.DISCARDED;
    }
    new Preservation().check(subject, trial);
    return new Obliviousness().check(subject, trial);
  }

  @Override
  public int share() {
    return 24;
  }
}
