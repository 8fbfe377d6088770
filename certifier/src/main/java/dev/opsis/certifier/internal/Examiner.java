package dev.opsis.certifier.internal;

import dev.opsis.certifier.Axiom;
import dev.opsis.certifier.Counterexample;
import dev.opsis.certifier.Obligation;
import dev.opsis.certifier.Settings;
import dev.opsis.certifier.Status;
import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.certifier.internal.duties.FailedCase;
import dev.opsis.certifier.internal.prover.Prover;
import dev.opsis.certifier.internal.tester.Evidence;
import dev.opsis.certifier.internal.tester.Tester;
import dev.opsis.logrel.sampling.Survey;
import dev.opsis.semantics.Interpreter;
import dev.opsis.typing.LiftGoal;
import java.util.List;
import java.util.Optional;

/** Settles obligations. Each has a seed of its own, so their order and threads do not matter. */
public final class Examiner {
  /** The prover's budget for one instance at the default bound, in steps of symbolic execution. */
  private static final long INSTANCE_WORK = 12_000_000;

  /**
   * Less for a lifted function: there are many, and the lifting theorem already speaks for them.
   */
  private static final long LIFTED_WORK = 1_000_000;

  private final Interpreter interpreter;
  private final Survey survey;
  private final List<LiftGoal> goals;
  private final Settings settings;

  public Examiner(Interpreter interpreter, List<LiftGoal> goals, Settings settings) {
    this.interpreter = interpreter;
    this.survey = Survey.of(interpreter.program());
    this.goals = goals;
    this.settings = settings;
  }

  public Obligation examine(Duty duty) {
    if (duty.basis() instanceof Duty.ByDefinition definition) {
      return settle(
          duty,
          Status.BY_DEFINITION,
          new Evidence(List.of()),
          "there is no #" + definition.relation().suffix() + " to test it against");
    }
    Tester tester = new Tester(duty.claim(), interpreter, survey, settings);
    Optional<FailedCase> failure =
        tester.run(31 * settings.seed() + (duty.axiom().id() + duty.instance().name()).hashCode());
    Evidence tally = tester.tally();
    if (failure.isPresent()) {
      return refute(duty, tally, "testing found a counterexample", failure.get());
    }
    Prover.Result result = prove(duty);
    if (result instanceof Prover.Refuted refuted) {
      return refute(duty, tally, "the prover found a counterexample", refuted.failure());
    } else if (!tally.isConclusive()) {
      return settle(duty, Status.INCONCLUSIVE, tally, tally.shortfall(interpreter.program()));
    } else if (result instanceof Prover.Proved proved) {
      return settle(
          duty,
          Status.PROVED,
          tally,
          proved.proof().scope() + "; tested on " + tally.summary(),
          Optional.of(proved.proof()),
          Optional.empty());
    }
    return settle(duty, Status.TESTED, tally, tally.summary());
  }

  /** What the prover alone finds. Each step of the bound past its default doubles the budget. */
  public Prover.Result prove(Duty duty) {
    boolean isLifted =
        duty.axiom() == Axiom.REFINEMENT
            && goals.stream().anyMatch(goal -> goal.owner().equals(duty.instance().name()));
    long work = isLifted ? LIFTED_WORK : INSTANCE_WORK;
    int doublings = Math.max(0, Math.min(20, settings.bound() - Settings.DEFAULT.bound()));
    return new Prover(interpreter, survey, duty, work << doublings).prove(settings.bound());
  }

  private Obligation refute(Duty duty, Evidence tally, String summary, FailedCase failure) {
    return settle(
        duty,
        Status.FAILED,
        tally,
        summary,
        Optional.empty(),
        Optional.of(failure.describe(goals)));
  }

  private static Obligation settle(Duty duty, Status status, Evidence tally, String summary) {
    return settle(duty, status, tally, summary, Optional.empty(), Optional.empty());
  }

  private static Obligation settle(
      Duty duty,
      Status status,
      Evidence tally,
      String summary,
      Optional<Obligation.Proof> proof,
      Optional<Counterexample> counterexample) {
    return new Obligation(
        duty.axiom(),
        duty.subject(),
        duty.instance().name(),
        duty.instance().line(),
        status,
        tally.cases(),
        summary,
        proof,
        counterexample);
  }
}
