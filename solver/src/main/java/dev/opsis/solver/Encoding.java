package dev.opsis.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sat4j.core.VecInt;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** One component as clauses over booleans, with a boolean for each value of each variable. */
final class Encoding {
  private final Component component;
  private final Domains domains;
  private final Map<Integer, Integer> firstLiteral = new HashMap<>();
  private final List<int[]> hard = new ArrayList<>();
  private final Map<Integer, Long> prices = new TreeMap<>();
  private int booleans;

  /** {@code ownCosts} says what each value of a variable costs by itself. */
  Encoding(Component component, Domains domains, Map<Integer, long[]> ownCosts) {
    this.component = component;
    this.domains = domains;
    for (int variable : component.variables()) {
      exactlyOneValue(variable);
      long[] costs = ownCosts.get(variable);
      if (costs != null) {
        price(variable, costs);
      }
    }
    component.clauses().forEach(this::encode);
  }

  int booleans() {
    return booleans;
  }

  /** The hard clauses, as copies that a solver may keep. */
  List<VecInt> hard() {
    return hard.stream().map(clause -> new VecInt(clause.clone())).toList();
  }

  /** What it costs to make each of these booleans true. */
  Map<Integer, Long> prices() {
    return prices;
  }

  /**
   * Fixes the variables in turn, each at the least value that leaves the solver a model under the
   * assumptions, which must have one.
   */
  void readLeast(ISolver solver, VecInt assumptions, int[] values) throws TimeoutException {
    BitSet model = new BitSet();
    for (int variable : component.variables()) {
      for (int value : domains.of(variable).stream().toArray()) {
        int literal = literal(variable, value);
        assumptions.push(literal);
        if (model.get(literal) || extend(solver, assumptions, model)) {
          values[variable] = value;
          break;
        }
        assumptions.pop();
      }
    }
  }

  private boolean extend(ISolver solver, VecInt assumptions, BitSet model) throws TimeoutException {
    if (!solver.isSatisfiable(assumptions, true)) {
      return false;
    }
    for (int literal = 1; literal <= booleans; literal++) {
      model.set(literal, solver.model(literal));
    }
    return true;
  }

  private void exactlyOneValue(int variable) {
    firstLiteral.put(variable, booleans + 1);
    booleans += domains.of(variable).length();
    int[] literals = domains.of(variable).stream().map(v -> literal(variable, v)).toArray();
    hard.add(literals);
    for (int i = 0; i < literals.length; i++) {
      for (int j = 0; j < i; j++) {
        hard.add(new int[] {-literals[i], -literals[j]});
      }
    }
  }

  /**
   * Prices each value by what it costs above the cheapest. The search would otherwise have to prove
   * that the common part is unavoidable.
   */
  private void price(int variable, long[] costs) {
    int[] values = domains.of(variable).stream().toArray();
    long least = Arrays.stream(values).mapToLong(value -> costs[value]).min().orElseThrow();
    for (int value : values) {
      if (costs[value] > least) {
        prices.put(literal(variable, value), costs[value] - least);
      }
    }
  }

  private void encode(WeightedClause clause) {
    BitSet literals = new BitSet();
    for (Condition condition : clause.conditions()) {
      int variable = condition.variable.index();
      domains.of(variable).stream()
          .filter(condition.values::get)
          .forEach(value -> literals.set(literal(variable, value)));
    }
    if (!clause.isHard()) {
      literals.set(++booleans);
      prices.put(booleans, clause.weight());
    }
    hard.add(literals.stream().toArray());
  }

  private int literal(int variable, int value) {
    return requireNonNull(firstLiteral.get(variable)) + value;
  }
}
