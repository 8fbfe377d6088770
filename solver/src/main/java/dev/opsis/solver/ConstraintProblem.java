package dev.opsis.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finite-domain variables under hard and weighted soft clauses. */
public final class ConstraintProblem {
  /**
   * After this many conflicts in one step, {@link MaxSat} gives up and {@link CoreGuided} takes
   * over.
   */
  private static final int PATIENCE = 100;

  private final List<Variable> variables = new ArrayList<>();
  private final List<WeightedClause> clauses = new ArrayList<>();

  /** A copy with the same variables and clauses. Adding to either does not change the other. */
  public ConstraintProblem copy() {
    ConstraintProblem copy = new ConstraintProblem();
    copy.variables.addAll(variables);
    copy.clauses.addAll(clauses);
    return copy;
  }

  /** A new variable with the values 0 to {@code size - 1}. */
  public Variable variable(int size) {
    if (size < 1) {
      throw new IllegalArgumentException("a variable needs at least one value, not " + size);
    }
    Variable variable = new Variable(variables.size(), size);
    variables.add(variable);
    return variable;
  }

  /** At least one of the conditions must hold. */
  public void require(List<Condition> anyOf) {
    add(anyOf, WeightedClause.HARD);
  }

  /** An assignment under which none of the conditions holds costs {@code weight} more. */
  public void prefer(int weight, List<Condition> anyOf) {
    if (weight < 0) {
      throw new IllegalArgumentException("a weight cannot be negative: " + weight);
    }
    if (weight > 0) {
      add(anyOf, weight);
    }
  }

  /**
   * The cheapest assignment that meets every requirement, or empty when none does. Among several it
   * is the lexicographically least, so the answer does not depend on how the search went.
   */
  public Optional<Assignment> solve() {
    return solve(PATIENCE);
  }

  Optional<Assignment> solve(int conflicts) {
    Domains domains = new Domains(variables);
    Optional<List<WeightedClause>> open = domains.propagate(clauses);
    if (open.isEmpty()) {
      return Optional.empty();
    }
    int[] values = domains.least();
    if (!new Relaxation(domains, open.get().stream().map(domains::reduced).toList(), conflicts)
        .solve(values)) {
      return Optional.empty();
    }
    long cost = 0;
    for (WeightedClause clause : clauses) {
      cost += clause.holds(values) ? 0 : clause.weight();
    }
    return Optional.of(new Assignment(Arrays.stream(values).boxed().toList(), cost));
  }

  /** Whether unit propagation alone shows that there is no solution. False proves nothing. */
  public boolean isPlainlyUnsatisfiable() {
    return new Domains(variables).propagate(clauses).isEmpty();
  }

  private void add(List<Condition> anyOf, long weight) {
    for (Condition condition : anyOf) {
      Variable variable = condition.variable;
      if (variable.index() >= variables.size()
          || variables.get(variable.index()).size() != variable.size()) {
        throw new IllegalArgumentException(variable + " belongs to another problem");
      }
    }
    clauses.add(new WeightedClause(List.copyOf(anyOf), weight));
  }
}
