package dev.opsis.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sat4j.specs.TimeoutException;

/**
 * Optimises without most of the clauses, adds those that the optimum breaks, and repeats. An
 * optimum that breaks no other clause is optimal for the whole problem. Unrelated conflicts thus
 * stay in separate components; one search over all of them could take exponential time.
 */
final class Relaxation {
  private final Domains domains;
  private final int conflicts;
  private final Map<Integer, long[]> ownCosts = new TreeMap<>();
  private final List<WeightedClause> taken = new ArrayList<>();
  private List<WeightedClause> ignored = new ArrayList<>();

  /** A hard clause has at least two conditions left, since propagation has run. */
  Relaxation(Domains domains, List<WeightedClause> clauses, int conflicts) {
    this.conflicts = conflicts;
    this.domains = domains;
    for (WeightedClause clause : clauses) {
      if (clause.conditions().size() > 1) {
        ignored.add(clause);
        continue;
      }
      Condition only = clause.conditions().get(0);
      long[] costs =
          ownCosts.computeIfAbsent(only.variable.index(), i -> new long[domains.of(i).length()]);
      for (int value = 0; value < costs.length; value++) {
        costs[value] += only.values.get(value) ? 0 : clause.weight();
      }
    }
  }

  /**
   * Changes {@code values}, which start at their least, to the lexicographically least of the
   * cheapest solutions; false when there is none.
   */
  boolean solve(int[] values) {
    ownCosts.forEach((variable, costs) -> values[variable] = cheapest(variable, costs));
    for (BitSet touched = takeBroken(values); !touched.isEmpty(); touched = takeBroken(values)) {
      for (Component component : Component.split(values.length, taken)) {
        if (component.variables().stream().anyMatch(touched::get)
            && !optimise(new Encoding(component, domains, ownCosts), values)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean optimise(Encoding encoding, int[] values) {
    try {
      return new MaxSat(encoding, conflicts).solve(values);
    } catch (TimeoutException tooHardThatWay) {
      return new CoreGuided(encoding).solve(values);
    }
  }

  /**
   * Adds each broken clause, and returns their variables. It also adds every other clause on those
   * variables, which saves rounds.
   */
  private BitSet takeBroken(int[] values) {
    BitSet touched = new BitSet();
    for (WeightedClause clause : ignored) {
      if (!clause.holds(values)) {
        clause.conditions().forEach(condition -> touched.set(condition.variable.index()));
      }
    }
    if (!touched.isEmpty()) {
      List<WeightedClause> rest = new ArrayList<>();
      for (WeightedClause clause : ignored) {
        boolean near = clause.conditions().stream().anyMatch(c -> touched.get(c.variable.index()));
        (near ? taken : rest).add(clause);
      }
      ignored = rest;
    }
    return touched;
  }

  private int cheapest(int variable, long[] costs) {
    BitSet domain = domains.of(variable);
    int best = domain.nextSetBit(0);
    for (int value = best; value >= 0; value = domain.nextSetBit(value + 1)) {
      best = costs[value] < costs[best] ? value : best;
    }
    return best;
  }
}
