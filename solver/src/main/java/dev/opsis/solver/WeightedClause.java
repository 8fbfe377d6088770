package dev.opsis.solver;

import java.util.List;

/** A disjunction, and the cost of breaking it. */
record WeightedClause(List<Condition> conditions, long weight) {
  static final long HARD = -1;

  boolean isHard() {
    return weight == HARD;
  }

  boolean holds(int[] values) {
    for (Condition condition : conditions) {
      if (condition.values.get(values[condition.variable.index()])) {
        return true;
      }
    }
    return false;
  }
}
