package dev.opsis.proofs.theorems;

import dev.opsis.lifting.rules.LiftingRule;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.ProgramCase;
import java.util.ArrayList;
import java.util.List;

/** Whatever the A-rules and the solver give, the declarative L-rules derive. */
public final class SoundnessOfAlgorithmicLifting extends OnLiftedPrograms {

  @Override
  Verdict check(ProgramCase subject, Lifted lifted, Trial trial) {
    List<LiftingRule> applied = new ArrayList<>();
    lifted.lifting().derive(lifted.result().versions(), applied::add);
    Violation.unless(
        applied.size() >= lifted.result().versions().size(),
        () -> "a version is accepted by no rule");
    applied.forEach(trial.calculus()::derived);
    return Verdict.HELD;
  }

  @Override
  public int share() {
    return 3;
  }
}
