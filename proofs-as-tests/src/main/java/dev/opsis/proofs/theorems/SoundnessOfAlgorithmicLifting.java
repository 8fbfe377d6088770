package dev.opsis.proofs.theorems;

import dev.opsis.lifting.internal.Version;
import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.ProgramCase;
import java.util.List;

/** Whatever the A-rules and the solver give, the declarative L-rules derive. */
public final class SoundnessOfAlgorithmicLifting implements Theorem<ProgramCase> {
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
    List<Version> versions = lifted.result().versions();
    versions.forEach(lifted.lifting().declarativeRules(versions, trial.calculus()::derived)::check);
    return Verdict.HELD;
  }

  @Override
  public int share() {
    return 3;
  }
}
