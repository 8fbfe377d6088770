package dev.opsis.proofs.theorems;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.opsis.lifting.explain.Refusal;
import dev.opsis.lifting.pipeline.Lifting;
import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.ProgramCase;
import dev.opsis.semantics.term.Term;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The lifter refuses a goal exactly when brute force over the declarative rules finds no types for
 * it, and then it can say why. The paper does not prove this.
 */
public final class CompletenessOfAlgorithmicLifting implements Theorem<ProgramCase> {
  @Override
  public Generator<ProgramCase> cases() {
    return ProgramCase::small;
  }

  @Override
  public Verdict check(ProgramCase subject, Trial trial) {
    Lifting lifting = Lifted.search(subject, subject.goals(), trial);
    Map<String, Set<Term>> feasible = BruteForce.policies(subject).orElse(null);
    if (feasible == null) {
      return Verdict.OUT_OF_FUEL;
    }
    subject
        .goals()
        .forEach(
            (name, goal) -> {
              boolean exists =
                  requireNonNull(feasible.get(goal.function())).contains(goal.policy());
              Violation.unless(
                  exists != lifting.refused().contains(name),
                  () ->
                      name
                          + (exists
                              ? " is refused, but can be lifted"
                              : " has no lifting, but is accepted"));
            });
    for (String name : Iterables.limit(lifting.refused(), 1)) {
      Optional<Refusal> refusal = lifting.explain(name, function -> Optional.empty());
      Violation.unless(
          refusal.isPresent() && !refusal.get().obstacles().isEmpty(),
          () -> name + " is refused for no reason");
    }
    return Verdict.HELD;
  }

  @Override
  public int share() {
    return 5;
  }
}
