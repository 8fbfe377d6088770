package dev.opsis.solver;

import java.util.List;

/**
 * A value for each variable of a {@link ConstraintProblem}, in order, and the total weight of the
 * soft clauses that it breaks.
 */
public record Assignment(List<Integer> values, long cost) {
  public Assignment {
    values = List.copyOf(values);
  }

  public int get(Variable variable) {
    return values.get(variable.index());
  }
}
