package dev.opsis.proofs.theorems;

import dev.opsis.lifting.pipeline.Lifting;
import dev.opsis.lifting.rules.Goal;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.generators.ProgramCase;
import dev.opsis.semantics.Program;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A case lifted to those of its goals that can be met. */
record Lifted(Map<String, Goal> goals, Lifting lifting, Lifting.Result result) {
  /** Empty when every goal is refused. */
  static Optional<Lifted> of(ProgramCase subject, Trial trial) {
    Map<String, Goal> goals = new LinkedHashMap<>(subject.goals());
    Lifting lifting = search(subject, goals, trial);
    if (!lifting.refused().isEmpty()) {
      lifting.refused().forEach(goals::remove);
      lifting = search(subject, goals, trial);
    }
    return goals.isEmpty()
        ? Optional.empty()
        : Optional.of(new Lifted(goals, lifting, lifting.elaborate(name -> 0)));
  }

  static Lifting search(ProgramCase subject, Map<String, Goal> goals, Trial trial) {
    Program program = subject.program(trial.program(subject.library()));
    return trial
        .calculus()
        .lifter()
        .lift(program, subject.library().elaboration().matchCopies(), goals);
  }
}
