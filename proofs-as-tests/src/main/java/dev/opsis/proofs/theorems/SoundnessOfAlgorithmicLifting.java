package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.generators.ProgramCase;

/** Whatever the A-rules and the solver give, the declarative L-rules derive. */
public final class SoundnessOfAlgorithmicLifting extends OnLiftedPrograms {

  @Override
  Verdict check(ProgramCase subject, Lifted lifted, Trial trial) {
    lifted.lifting().derive(lifted.result().versions(), trial.calculus()::derived);
    return Verdict.HELD;
  }

  @Override
  public int share() {
    return 3;
  }
}
