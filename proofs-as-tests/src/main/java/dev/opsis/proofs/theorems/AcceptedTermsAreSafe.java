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
    return trial.isWellTyped(subject) ? isSafe(subject, trial) : Verdict.DISCARDED;
  }

  static Verdict isSafe(TermCase subject, Trial trial) {
    Progress.endsInAValue(subject, trial);
    Preservation.keepsItsType(subject, trial);
    return Obliviousness.runsLikeItsPartner(subject, trial);
  }

  @Override
  public int share() {
    return 8;
  }
}
