package dev.opsis.lifting.search;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import dev.opsis.lifting.rules.Constraint;
import dev.opsis.lifting.rules.Goal;
import dev.opsis.solver.Assignment;
import dev.opsis.solver.Condition;
import dev.opsis.solver.ConstraintProblem;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The goal search of the paper's appendix. It assumes a goal while it solves the goal's callees. If
 * the goal then fails, the solutions that assumed it are dropped. A refuted goal is never tried
 * again.
 */
public class GoalSearch {
  private final SchemeTable schemes;
  private final Map<Goal, Solution> solved = new HashMap<>();
  private final ListMultimap<Goal, Goal> callers = ArrayListMultimap.create();
  private final ListMultimap<String, Policies> refuted = ArrayListMultimap.create();
  private int queries;
  private long solverNanos;

  public GoalSearch(SchemeTable schemes) {
    this.schemes = schemes;
  }

  /** Whether the goal can be met. If so, it and all that it calls have a {@link #solution}. */
  public final boolean solve(Goal goal) {
    if (solved.containsKey(goal)) {
      return true;
    }
    for (Policies hopeless : refuted.get(goal.function())) {
      if (hopeless.contains(goal.policy())) {
        return false;
      }
    }
    Policies wanted = schemes.exactly(goal);
    Optional<Solution> solution =
        given(goal, wanted)
            .or(() -> schemes.encoded(goal.function()).flatMap(body -> derive(goal, body)))
            .or(() -> given(goal, wanted.orHarder()))
            .or(() -> schemes.supposed(goal.function()));
    if (solution.isPresent()) {
      solved.put(goal, solution.get());
      solution.get().callees().forEach(callee -> callers.put(callee, goal));
    } else {
      solved.remove(goal);
      forgetCallersOf(goal);
      refuted.put(goal.function(), ruledOut(goal, wanted));
    }
    return solution.isPresent();
  }

  public final Solution solution(Goal goal) {
    return requireNonNull(solved.get(goal));
  }

  /** Solves a body that no function calls, so its goal need not be assumed or recorded. */
  public final Optional<Solution.Derived> solveAlone(Goal goal, EncodedScheme body) {
    Optional<Solution.Derived> candidate = query(goal, body);
    while (candidate.isPresent() && !solveAll(candidate.get().callees())) {
      candidate = query(goal, body);
    }
    return candidate;
  }

  /** Forgets whatever was solved by assuming a goal that no longer stands. */
  protected void forgetCallersOf(Goal goal) {
    for (Goal caller : callers.removeAll(goal)) {
      Solution solution = solved.get(caller);
      if (solution != null && solution.callees().contains(goal)) {
        solved.remove(caller);
        forgetCallersOf(caller);
      }
    }
  }

  /** The policies that cannot be met, given that these cannot. */
  protected Policies noEasierThan(Policies refuted) {
    return refuted.orHarder();
  }

  public final int queries() {
    return queries;
  }

  public final Duration solverTime() {
    return Duration.ofNanos(solverNanos);
  }

  private Optional<Solution> given(Goal goal, Policies acceptable) {
    for (Solution.Given given : schemes.given(goal.function())) {
      if (acceptable.contains(given.type())) {
        return Optional.of(given);
      }
    }
    return Optional.empty();
  }

  /**
   * Tries assignments until all the callees of one are met. It ends because each callee that fails
   * adds a clause to the next query.
   */
  private Optional<Solution> derive(Goal goal, EncodedScheme body) {
    while (true) {
      Optional<Solution.Derived> candidate = query(goal, body);
      if (candidate.isEmpty()) {
        return Optional.empty();
      }
      solved.put(goal, candidate.get());
      if (solveAll(candidate.get().callees())) {
        return Optional.of(candidate.get());
      }
    }
  }

  private boolean solveAll(List<Goal> goals) {
    for (Goal goal : goals) {
      if (!solve(goal)) {
        return false;
      }
    }
    return true;
  }

  private Optional<Solution.Derived> query(Goal goal, EncodedScheme body) {
    long start = System.nanoTime();
    Policies wanted = schemes.exactly(goal);
    Optional<Assignment> sigma = pinned(withRefutations(body), body, wanted).solve();
    solverNanos += System.nanoTime() - start;
    queries++;
    if (sigma.isEmpty()) {
      return Optional.empty();
    }
    Set<Goal> callees = new LinkedHashSet<>();
    for (Constraint.Call call : body.calls()) {
      callees.add(new Goal(call.function(), body.resolve(call.type(), sigma.get())));
    }
    return Optional.of(new Solution.Derived(body, sigma.get(), List.copyOf(callees)));
  }

  /**
   * Widens a refutation to every atom that plainly had no part in it. Without that, a function with
   * n secret results would be tried at 2^n policies.
   */
  private Policies ruledOut(Goal goal, Policies exact) {
    long start = System.nanoTime();
    Optional<EncodedScheme> body = schemes.encoded(goal.function());
    ConstraintProblem problem =
        body.isPresent() ? withRefutations(body.get()) : new ConstraintProblem();
    Policies policies = exact;
    for (int i = 0; i < exact.leaves().size(); i++) {
      Policies wider = policies.anyAt(i);
      if (given(goal, wider.orHarder()).isEmpty()
          && (body.isEmpty() || pinned(problem, body.get(), wider).isPlainlyUnsatisfiable())) {
        policies = wider;
      }
    }
    solverNanos += System.nanoTime() - start;
    return noEasierThan(policies);
  }

  private ConstraintProblem withRefutations(EncodedScheme body) {
    ConstraintProblem problem = body.problem().copy();
    for (Constraint.Call call : body.calls()) {
      for (Policies hopeless : refuted.get(call.function())) {
        problem.require(
            Lists.transform(hopeless.conditions(body, call.type()), Condition::negated));
      }
    }
    return problem;
  }

  private static ConstraintProblem pinned(
      ConstraintProblem problem, EncodedScheme body, Policies policies) {
    ConstraintProblem pinned = problem.copy();
    for (Condition condition : policies.conditions(body, body.scheme().type())) {
      pinned.require(List.of(condition));
    }
    return pinned;
  }
}
