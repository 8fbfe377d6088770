package dev.opsis.proofs.theorems;

import dev.opsis.lifting.rules.Version;
import dev.opsis.logrel.Related;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.generators.ProgramCase;
import dev.opsis.semantics.term.Global;
import java.util.List;

/** A derivable lifting context is n-valid for every n: each of its pairs is in E_n⟦θ⟧. */
public final class CorrectnessOfLifting extends OnLiftedPrograms {
  /** CaseInputs are drawn for each of these indices. A small one cuts some runs short. */
  private static final List<Long> INDICES =
      List.of(CaseInputs.EVERY_INDEX, 200L, CaseInputs.EVERY_INDEX);

  @Override
  Verdict check(ProgramCase subject, Lifted lifted, Trial trial) {
    return CaseInputs.check(
        trial,
        subject,
        lifted.result().program(),
        inputs -> {
          for (long n : INDICES) {
            for (Version version : lifted.result().versions()) {
              Related pair =
                  new Related(new Global(version.goal().function()), new Global(version.name()));
              inputs.requireRelated(n, version.goal().policy(), pair);
            }
          }
        });
  }

  @Override
  public int share() {
    return 4;
  }
}
