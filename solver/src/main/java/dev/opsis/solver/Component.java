package dev.opsis.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Clauses that share no variable with the rest, and so can be optimised alone. */
record Component(SortedSet<Integer> variables, List<WeightedClause> clauses) {
  /** Splits clauses over {@code variableCount} variables into components. */
  static Collection<Component> split(int variableCount, List<WeightedClause> clauses) {
    Partition linked = new Partition(variableCount);
    for (WeightedClause clause : clauses) {
      for (Condition condition : clause.conditions()) {
        linked.merge(first(clause), condition.variable.index());
      }
    }
    Map<Integer, Component> components = new TreeMap<>();
    for (WeightedClause clause : clauses) {
      Component component =
          components.computeIfAbsent(
              linked.least(first(clause)),
              unused -> new Component(new TreeSet<>(), new ArrayList<>()));
      component.clauses.add(clause);
      for (Condition condition : clause.conditions()) {
        component.variables.add(condition.variable.index());
      }
    }
    return components.values();
  }

  private static int first(WeightedClause clause) {
    return clause.conditions().get(0).variable.index();
  }
}
