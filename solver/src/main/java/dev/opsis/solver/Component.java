package dev.opsis.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Clauses that share no variable with the rest, and so can be optimised alone. */
record Component(SortedSet<Integer> variables, List<Clause> clauses) {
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

  /**
   * Gives each variable the value that costs least by itself. If that breaks no other clause it
   * meets a lower bound, so it is optimal and no search is needed.
   */
  boolean solveGreedily(Domains domains, int[] values) {
    Map<Integer, long[]> costs = ownCosts(domains);
    for (Map.Entry<Integer, long[]> entry : costs.entrySet()) {
      BitSet domain = domains.of(entry.getKey());
      int best = domain.nextSetBit(0);
      for (int value = best; value >= 0; value = domain.nextSetBit(value + 1)) {
        best = entry.getValue()[value] < entry.getValue()[best] ? value : best;
      }
      values[entry.getKey()] = best;
    }
    for (Clause clause : clauses) {
      if (clause.conditions().size() > 1 && !clause.holds(values)) {
        return false;
      }
    }
    return true;
  }

  /** For each variable, what each value costs in the clauses that mention nothing else. */
  Map<Integer, long[]> ownCosts(Domains domains) {
    Map<Integer, long[]> costs = new TreeMap<>();
    for (Clause clause : clauses) {
      if (clause.conditions().size() == 1) {
        Condition only = clause.conditions().get(0);
        long[] cost =
            costs.computeIfAbsent(only.variable.index(), i -> new long[domains.of(i).length()]);
        for (int value = 0; value < cost.length; value++) {
          cost[value] += only.values.get(value) ? 0 : clause.weight();
        }
      }
    }
    return costs;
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
