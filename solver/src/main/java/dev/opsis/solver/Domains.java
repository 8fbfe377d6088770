package dev.opsis.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The values that each variable may still take. */
final class Domains {
  private final BitSet[] domains;
  private int narrowings;

  Domains(List<Variable> variables) {
    domains = new BitSet[variables.size()];
    for (Variable variable : variables) {
      domains[variable.index()] = new BitSet();
      domains[variable.index()].set(0, variable.size());
    }
  }

  BitSet of(int variable) {
    return domains[variable];
  }

  int[] least() {
    int[] values = new int[domains.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = domains[i].nextSetBit(0);
    }
    return values;
  }

  /**
   * Unit propagation. Returns the clauses that are still undecided, or empty when a hard one is
   * false.
   */
  Optional<List<WeightedClause>> propagate(List<WeightedClause> clauses) {
    List<WeightedClause> open = clauses;
    for (int known = -1; known != narrowings; ) {
      known = narrowings;
      List<WeightedClause> next = new ArrayList<>();
      // Each pass reverses the list, so that facts travel quickly in both directions.
      for (int i = open.size() - 1; i >= 0; i--) {
        if (!visit(open.get(i), next)) {
          return Optional.empty();
        }
      }
      open = next;
    }
    return Optional.of(open);
  }

  /** The clause without the conditions that are false. */
  WeightedClause reduced(WeightedClause clause) {
    List<Condition> live = new ArrayList<>(clause.conditions());
    live.removeIf(condition -> !condition.values.intersects(domains[condition.variable.index()]));
    return live.size() == clause.conditions().size()
        ? clause
        : new WeightedClause(live, clause.weight());
  }

  /** Narrows a domain by the clause or adds it to {@code open}; false when it cannot be met. */
  private boolean visit(WeightedClause clause, List<WeightedClause> open) {
    Condition last = null;
    int live = 0;
    for (Condition condition : clause.conditions()) {
      BitSet domain = domains[condition.variable.index()];
      if (condition.values.intersects(domain)) {
        if (contains(condition.values, domain)) {
          return true;
        }
        last = condition;
        live++;
      }
    }
    if (last == null) {
      return !clause.isHard();
    } else if (live == 1 && clause.isHard()) {
      domains[last.variable.index()].and(last.values);
      narrowings++;
    } else {
      open.add(clause);
    }
    return true;
  }

  private static boolean contains(BitSet outer, BitSet inner) {
    for (int value = inner.nextSetBit(0); value >= 0; value = inner.nextSetBit(value + 1)) {
      if (!outer.get(value)) {
        return false;
      }
    }
    return true;
  }
}
