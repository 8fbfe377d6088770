package dev.opsis.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Clauses that share no variable with the rest, and so can be optimised alone. */
record Component(SortedSet<Integer> variables, List<Clause> clauses) {
  /** Splits clauses over {@code variableCount} variables into components. */
  static Collection<Component> split(int variableCount, List<Clause> clauses) {
    int[] parent = new int[variableCount];
    for (int i = 0; i < variableCount; i++) {
      parent[i] = i;
    }
    for (Clause clause : clauses) {
      int first = root(parent, clause.conditions().get(0));
      for (Condition condition : clause.conditions()) {
        parent[root(parent, condition)] = first;
      }
    }
    Map<Integer, Component> components = new TreeMap<>();
    for (Clause clause : clauses) {
      Component component =
          components.computeIfAbsent(
              root(parent, clause.conditions().get(0)),
              unused -> new Component(new TreeSet<>(), new ArrayList<>()));
      component.clauses.add(clause);
      for (Condition condition : clause.conditions()) {
        component.variables.add(condition.variable.index());
      }
    }
    return components.values();
  }

  private static int root(int[] parent, Condition condition) {
    int node = condition.variable.index();
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }
}
