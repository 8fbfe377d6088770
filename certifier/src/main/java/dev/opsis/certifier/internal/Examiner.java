package dev.opsis.certifier.internal;

import dev.opsis.certifier.Obligation;
import dev.opsis.certifier.Settings;
import dev.opsis.certifier.Status;
import dev.opsis.semantics.Interpreter;
import dev.opsis.typing.LiftGoal;
import java.util.List;
import java.util.Optional;

/** Settles obligations. Each has a seed of its own, so their order and threads do not matter. */
public record Examiner(Interpreter interpreter, List<LiftGoal> goals, Settings settings) {

  public Obligation examine(Duty duty) {
    if (duty.basis() instanceof Duty.ByDefinition definition) {
      String summary = "there is no #" + definition.relation().suffix() + " to test it against";
      return settle(
          duty, Status.BY_DEFINITION, new Tally(), summary, Optional.empty(), Optional.empty());
    }
    Tester tester = new Tester((Duty.Property) duty.basis(), interpreter, settings);
    Optional<Failure> failure =
        tester.run(31 * settings.seed() + (duty.axiom().id() + duty.instance().name()).hashCode());
    Tally tally = tester.tally();
    if (failure.isPresent()) {
      return settle(
          duty, Status.FAILED, tally, "testing found a counterexample", Optional.empty(), failure);
    }
    return tally.isConclusive()
        ? settle(duty, Status.TESTED, tally, tally.summary(), Optional.empty(), Optional.empty())
        : settle(
            duty,
            Status.INCONCLUSIVE,
            tally,
            tally.shortfall(interpreter.program()),
            Optional.empty(),
            Optional.empty());
  }

  private Obligation settle(
      Duty duty,
      Status status,
      Tally tally,
      String summary,
      Optional<Obligation.Proof> proof,
      Optional<Failure> failure) {
    return new Obligation(
        duty.axiom(),
        duty.subject(),
        duty.instance().name(),
        duty.instance().line(),
        status,
        tally.cases(),
        summary,
        proof,
        failure.map(found -> found.describe(goals)));
  }
}
