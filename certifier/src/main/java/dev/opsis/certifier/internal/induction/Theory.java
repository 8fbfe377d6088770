package dev.opsis.certifier.internal.induction;

import dev.opsis.certifier.QueryLog;
import dev.opsis.certifier.internal.duties.CallGraph;
import dev.opsis.certifier.internal.translation.Routines;
import dev.opsis.semantics.Program;
import dev.opsis.solver.SmtSolver;
import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.GroundTest;
import dev.opsis.solver.logic.Invocation;
import dev.opsis.solver.logic.NotProved;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What has been proved of one program, and the means to prove more. It serves one thread. */
final class Theory {
  /** The formulas that one step may make. */
  static final long STEP_WORK = 400_000;

  private static final int GROUND_TESTS = 60;

  final Formulas formulas = new Formulas();
  final Program program;
  final CallGraph graph;
  final Routines routines;
  final Oracle oracle;
  final Admission admission;

  private final List<Conjecture> lemmas = new ArrayList<>();
  private final Set<Conjecture> proved = new HashSet<>();
  private final Map<Conjecture, Boolean> plausible = new HashMap<>();
  private final Map<Conjecture, Failure> failures = new HashMap<>();

  /**
   * One way to try a proof: along the call of this rank in the conjecture, or with no induction.
   */
  record Tactic(OptionalInt driver, InductionStep.Reach reach) {
    static Tactic direct(int depth) {
      return new Tactic(OptionalInt.empty(), new InductionStep.Reach(depth, false));
    }

    static Tactic along(int driver, int depth, boolean isLoose) {
      return new Tactic(OptionalInt.of(driver), new InductionStep.Reach(depth, isLoose));
    }
  }

  /** Why a step failed, and the assertions of the first that had a model. */
  record Failure(String reason, List<Formula> satisfiable) {}

  Theory(Program program, CallGraph graph, SmtSolver solver, QueryLog log) {
    this.program = program;
    this.graph = graph;
    this.routines = new Routines(program, graph, formulas);
    this.oracle = new Oracle(formulas, solver, log);
    this.admission = new Admission(formulas, oracle, routines.sorts().secret);
  }

  boolean isProved(Conjecture conjecture) {
    return proved.contains(conjecture);
  }

  Failure failure(Conjecture conjecture) {
    return failures.getOrDefault(
        conjecture, new Failure("no call in it suggests an induction", List.of()));
  }

  /**
   * Tries each tactic on all that is still open. Conjectures that recurse into each other go
   * together.
   */
  void prove(List<Conjecture> conjectures, List<Tactic> tactics) {
    for (Tactic tactic : tactics) {
      List<Conjecture> open =
          conjectures.stream()
              .filter(c -> !isProved(c) && (!failures.containsKey(c) || isPlausible(c)))
              .toList();
      if (tactic.driver().isEmpty()) {
        open.forEach(conjecture -> prove(conjecture, tactic));
      } else {
        proveTogether(open, tactic);
      }
    }
  }

  /** Stops applying a lemma, because others say all that it does. */
  void retire(Conjecture conjecture) {
    lemmas.remove(conjecture);
  }

  /** Whether small random values leave it standing. */
  boolean isPlausible(Conjecture conjecture) {
    return plausible.computeIfAbsent(conjecture, key -> survives(conjecture.claim()));
  }

  boolean survives(Formula claim) {
    formulas.allow(Long.MAX_VALUE);
    return IntStream.range(0, GROUND_TESTS)
        .allMatch(
            i -> new GroundTest(formulas, routines.sorts().secret, i).holds(claim).orElse(true));
  }

  private void prove(Conjecture conjecture, Tactic tactic) {
    if (step(conjecture, null, List.of(), tactic).isPresent()) {
      accept(conjecture);
    }
  }

  /** Each may assume all at smaller calls. When one fails, those that assumed it try without. */
  private void proveTogether(List<Conjecture> conjectures, Tactic tactic) {
    List<InductionStep.Driven> standing = new ArrayList<>();
    for (Conjecture conjecture : conjectures) {
      List<Invocation> drivers = conjecture.drivers();
      if (tactic.driver().getAsInt() < drivers.size()) {
        standing.add(new InductionStep.Driven(conjecture, drivers.get(tactic.driver().getAsInt())));
      } else if (tactic.driver().getAsInt() == 0) {
        prove(conjecture, tactic);
      }
    }
    Map<Conjecture, Set<Conjecture>> assumed = new HashMap<>();
    for (int i = 0; i < standing.size(); ) {
      InductionStep.Driven next = standing.get(i++);
      if (!assumed.containsKey(next.conjecture())) {
        Optional<Set<Conjecture>> used = step(next.conjecture(), next.driver(), standing, tactic);
        if (used.isPresent()) {
          assumed.put(next.conjecture(), used.get());
        } else {
          standing.remove(next);
          assumed.values().removeIf(hypotheses -> hypotheses.contains(next.conjecture()));
          i = 0;
        }
      }
    }
    standing.forEach(driven -> accept(driven.conjecture()));
  }

  /** The hypotheses on which the step goes through, if it does. */
  private Optional<Set<Conjecture>> step(
      Conjecture goal,
      @Nullable Invocation driver,
      List<InductionStep.Driven> hypotheses,
      Tactic tactic) {
    try {
      formulas.allow(STEP_WORK);
      InductionStep step =
          new InductionStep(this, tactic.reach(), goal, driver, hypotheses, lemmas);
      SmtSolver.Answer answer = oracle.ask(goal.name(), step.assertions());
      if (answer instanceof SmtSolver.Unsat) {
        return Optional.of(step.assumed());
      } else if (answer instanceof SmtSolver.Unknown unknown) {
        failures.putIfAbsent(goal, new Failure(unknown.reason(), List.of()));
      } else if (failure(goal).satisfiable().isEmpty()
          || (driver != null
              && !tactic.reach().isLoose()
              && tactic.driver().equals(OptionalInt.of(0)))) {
        failures.put(
            goal,
            new Failure(
                "the step does not follow from the hypothesis and the lemmas found",
                step.assertions()));
      }
    } catch (NotProved e) {
      failures.putIfAbsent(goal, new Failure(e.reason(), List.of()));
    } finally {
      formulas.allow(Long.MAX_VALUE);
    }
    return Optional.empty();
  }

  private void accept(Conjecture conjecture) {
    proved.add(conjecture);
    if (!conjecture.calls().isEmpty()) {
      lemmas.add(conjecture);
    }
  }
}
