package dev.opsis.proofs.theorems;

import dev.opsis.lifting.internal.Version;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.generators.ProgramCase;
import java.util.List;

/** Whatever the A-rules and the solver give, the declarative L-rules derive. */
public final class SoundnessOfAlgorithmicLifting extends OnLiftedPrograms {

  @Override
  Verdict check(ProgramCase subject, Lifted lifted, Trial trial) {
    List<Version> versions = lifted.result().versions();
    versions.forEach(lifted.lifting().declarativeRules(versions, trial.calculus()::derived)::check);
    return Verdict.HELD;
  }

  @Override
  public int share() {
    return 3;
  }
}
