package dev.opsis.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values that each variable may still take. */
final class Domains {
  private final BitSet[] domains;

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
   * Unit propagation. Returns the clauses that are still undecided, without their false conditions,
   * or empty when a hard clause is false.
   */
  Optional<List<Clause>> propagate(List<Clause> clauses) {
    List<Clause> open = clauses;
    boolean narrowed = true;
    while (narrowed) {
      narrowed = false;
      List<Clause> next = new ArrayList<>();
      // Each pass reverses the list, so that facts travel quickly in both directions.
      for (int i = open.size() - 1; i >= 0; i--) {
        Clause clause = open.get(i);
        List<Condition> live = undecided(clause);
        if (live == null) {
          continue;
        }
        if (clause.isHard() && live.isEmpty()) {
          return Optional.empty();
        } else if (clause.isHard() && live.size() == 1) {
          domains[live.get(0).variable.index()].and(live.get(0).values);
          narrowed = true;
        } else if (!live.isEmpty()) {
          next.add(new Clause(live, clause.weight()));
        }
      }
      open = next;
    }
    return Optional.of(open);
  }

  /** The conditions that can go either way, or null when one is sure to hold. */
  private @Nullable List<Condition> undecided(Clause clause) {
    List<Condition> live = new ArrayList<>(clause.conditions().size());
    for (Condition condition : clause.conditions()) {
      BitSet domain = domains[condition.variable.index()];
      if (contains(condition.values, domain)) {
        return null;
      } else if (condition.values.intersects(domain)) {
        live.add(condition);
      }
    }
    return live;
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
