package dev.opsis.certifier.internal;

import dev.opsis.certifier.Axiom;
import dev.opsis.certifier.Obligation;
import dev.opsis.certifier.Settings;
import dev.opsis.certifier.Status;
import dev.opsis.certifier.internal.duties.CallGraph;
import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.certifier.internal.duties.FailedCase;
import dev.opsis.certifier.internal.induction.Hints;
import dev.opsis.certifier.internal.induction.Induction;
import dev.opsis.certifier.internal.prover.Prover;
import dev.opsis.certifier.internal.tester.Evidence;
import dev.opsis.certifier.internal.tester.Tester;
import dev.opsis.certifier.internal.tester.Thresholds;
import dev.opsis.certifier.laws.Refinement;
import dev.opsis.logrel.sampling.Survey;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.term.Global;
import dev.opsis.typing.LiftGoal;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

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
  private final CallGraph graph;
  private final List<LiftGoal> goals;
  private final Settings settings;

  public Examiner(Interpreter interpreter, List<LiftGoal> goals, Settings settings) {
    this.interpreter = interpreter;
    this.survey = Survey.of(interpreter.program());
    this.graph = new CallGraph(interpreter.program());
    this.goals = goals;
    this.settings = settings;
  }

  CallGraph graph() {
    return graph;
  }

  /** A duty that induction has tried. */
  public Finding examine(Duty duty, Induction.Result induced) {
    if (induced instanceof Induction.Unsettled unsettled) {
      return examine(duty, unsettled.hints(), "; not for every view, since " + unsettled.reason());
    }
    Evidence evidence = checkBriefly(duty);
    return forAllViews(
        duty, evidence, ((Induction.ForAllViews) induced).limitsCounts(), "", "; tested on ");
  }

  /**
   * A lifted function whose axioms all hold for every view. What is left to see is that it ends.
   */
  Finding byLiftingTheorem(Duty duty, boolean limitsCounts) {
    Evidence evidence = checkBriefly(duty);
    return evidence.isConclusive()
        ? forAllViews(
            duty,
            evidence,
            limitsCounts,
            ", wherever it ends, by the lifting theorem",
            "; it ended on ")
        : settle(
            duty,
            Status.INCONCLUSIVE,
            evidence.cases(),
            evidence.shortfall(interpreter.program()),
            null,
            null);
  }

  /** Tests a duty, and proves it as far as the bounded prover gets. */
  public Finding examine(Duty duty) {
    return examine(duty, Hints.none(), "");
  }

  private Finding examine(Duty duty, Hints hints, String whyBounded) {
    if (duty.basis() instanceof Duty.ByDefinition definition) {
      String summary = "there is no #" + definition.relation().suffix() + " to test it against";
      return settle(
          duty, Status.BY_DEFINITION, new Obligation.Cases(0, 0, 0, 0), summary, null, null);
    }
    Tester tester = tester(duty, Tester.Effort.full(settings));
    Evidence evidence = tester.evidence();
    Optional<FailedCase> failure =
        tester
            .ordinary()
            .or(() -> tester.atCounts(hints.counts()))
            .or(tester::persevere)
            .or(
                () ->
                    evidence.isConclusive()
                        ? tester.atSizes(thresholds(duty)).or(() -> tester.atSizes(hints.sizes()))
                        : Optional.empty());
    if (failure.isPresent()) {
      return refute(duty, evidence, "testing found a counterexample", failure.get());
    }
    Prover.Result result = prove(duty);
    if (result instanceof Prover.Refuted refuted) {
      return refute(duty, evidence, "the prover found a counterexample", refuted.failure());
    } else if (!evidence.isConclusive()) {
      return settle(
          duty,
          Status.INCONCLUSIVE,
          evidence.cases(),
          evidence.shortfall(interpreter.program()),
          null,
          null);
    } else if (result instanceof Prover.Proved proved) {
      return settle(
          duty,
          Status.PROVED,
          evidence.cases(),
          proved.proof().scope()
              + "; tested on "
              + evidence.summary()
              + (proved.proof().allViews() ? "" : whyBounded),
          proved.proof(),
          null);
    }
    return settle(
        duty, Status.TESTED, evidence.cases(), evidence.summary() + whyBounded, null, null);
  }

  /** What the prover alone finds. Each step of the bound past its default doubles the budget. */
  public Prover.Result prove(Duty duty) {
    long work = isLifted(duty) ? LIFTED_WORK : INSTANCE_WORK;
    int doublings = Math.max(0, Math.min(20, settings.bound() - Settings.DEFAULT.bound()));
    return new Prover(interpreter, survey, duty, new Prover.Limits(work << doublings))
        .prove(settings.bound());
  }

  /** A proof trusts much more code than the interpreter is, so it is still put to the test. */
  private Evidence checkBriefly(Duty duty) {
    Tester tester = tester(duty, Tester.Effort.brief(settings));
    Optional<FailedCase> failure = tester.ordinary();
    // A proof of an axiom shows that its runs end, so there any case will do.
    if (failure.isEmpty()) {
      failure = duty.axiom() == Axiom.REFINEMENT ? tester.persevere() : tester.persevereForOne();
    }
    if (failure.isPresent()) {
      throw new IllegalStateException(
          duty.axiom().id()
              + " of "
              + duty.instance().name()
              + " was proved for every view, but the reference interpreter refutes it at "
              + failure.get().describe(goals).inputs());
    }
    return tester.evidence();
  }

  private Finding forAllViews(
      Duty duty, Evidence evidence, boolean limitsCounts, String how, String tested) {
    String scope =
        "for every view" + (limitsCounts ? " (below 2^28 where an int counts)" : "") + how;
    return settle(
        duty,
        Status.PROVED,
        evidence.cases(),
        scope + tested + evidence.summary(),
        new Obligation.Proof(Obligation.Proof.UNBOUNDED, scope),
        null);
  }

  private boolean isLifted(Duty duty) {
    return duty.axiom() == Axiom.REFINEMENT
        && goals.stream().anyMatch(goal -> goal.owner().equals(duty.instance().name()));
  }

  /** A trace is compared only so far, which a large view would use up on building its type. */
  private NavigableSet<Long> thresholds(Duty duty) {
    return duty.axiom() == Axiom.OBLIVIOUSNESS
        ? new TreeSet<>()
        : Thresholds.of(duty, graph, interpreter.program());
  }

  private Tester tester(Duty duty, Tester.Effort effort) {
    long seed = 31 * settings.seed() + (duty.axiom().id() + duty.instance().name()).hashCode();
    return new Tester(duty.claim(), interpreter, survey, settings.fuel(), effort, seed);
  }

  private Finding refute(Duty duty, Evidence evidence, String summary, FailedCase failure) {
    boolean isNoLeak = duty.axiom() == Axiom.OBLIVIOUSNESS && failure.falseCast().isPresent();
    return settle(
        duty,
        Status.FAILED,
        evidence.cases(),
        isNoLeak ? "a run is stuck at a false cast, which is no leak" : summary,
        null,
        failure);
  }

  /**
   * A {@code %lift} inside a function is reported under that function's name. Its summary says so,
   * or its proof would read as one of the whole function.
   */
  private String part(Duty duty) {
    if (duty.basis() instanceof Duty.ToCheck check && check.claim() instanceof Refinement claim) {
      for (LiftGoal goal : goals) {
        if (!goal.name().equals(goal.owner())
            && claim.pair().target().equals(new Global(goal.name()))) {
          return "only its %lift " + goal.function() + ": ";
        }
      }
    }
    return "";
  }

  private Finding settle(
      Duty duty,
      Status status,
      Obligation.Cases cases,
      String summary,
      Obligation.@Nullable Proof proof,
      @Nullable FailedCase failure) {
    Optional<FailedCase> failed = Optional.ofNullable(failure);
    return new Finding(
        duty,
        new Obligation(
            duty.axiom(),
            duty.subject(),
            duty.instance().name(),
            duty.instance().line(),
            status,
            cases,
            part(duty) + summary,
            Optional.ofNullable(proof),
            failed.map(found -> found.describe(goals))),
        failed);
  }
}
