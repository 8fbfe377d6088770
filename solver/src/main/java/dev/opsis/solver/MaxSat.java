package dev.opsis.solver;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.sat4j.core.Vec;
import org.sat4j.core.VecInt;
import org.sat4j.maxsat.WeightedMaxSatDecorator;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.PseudoOptDecorator;
import org.sat4j.pb.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.TimeoutException;

/** One component in Sat4j's terms: a boolean for each value of each variable. */
final class MaxSat {
  private final Component component;
  private final Domains domains;
  private final Map<Integer, Integer> firstLiteral = new HashMap<>();
  private final List<int[]> hard = new ArrayList<>();

  /** What it costs to make each of these booleans true. */
  private final Map<Integer, Long> prices = new TreeMap<>();

  private int booleans;

  MaxSat(Component component, Domains domains) {
    this.component = component;
    this.domains = domains;
    component.variables().forEach(this::exactlyOneValue);
    component.ownCosts(domains).forEach(this::price);
    for (Clause clause : component.clauses()) {
      if (clause.conditions().size() > 1) {
        encode(clause);
      }
    }
  }

  /** Writes the least of the cheapest solutions into {@code values}; false when there is none. */
  boolean solve(int[] values) {
    try {
      OptionalLong cost = optimum();
      if (cost.isPresent()) {
        leastAt(cost.getAsLong(), values);
      }
      return cost.isPresent();
    } catch (ContradictionException e) {
      return false;
    } catch (TimeoutException e) {
      throw new IllegalStateException("no answer in " + Integer.MAX_VALUE + " conflicts", e);
    }
  }

  private OptionalLong optimum() throws ContradictionException, TimeoutException {
    WeightedMaxSatDecorator solver = new WeightedMaxSatDecorator(fresh());
    solver.newVar(booleans);
    for (int[] clause : hard) {
      solver.addHardClause(new VecInt(clause.clone()));
    }
    for (Map.Entry<Integer, Long> price : prices.entrySet()) {
      solver.addSoftClause(
          BigInteger.valueOf(price.getValue()), new VecInt().push(-price.getKey()));
    }
    PseudoOptDecorator search = new PseudoOptDecorator(solver);
    OptionalLong best = OptionalLong.empty();
    try {
      while (best.orElse(1) > 0 && search.admitABetterSolution()) {
        long cost = 0;
        for (Map.Entry<Integer, Long> price : prices.entrySet()) {
          cost += solver.model(price.getKey()) ? price.getValue() : 0;
        }
        best = OptionalLong.of(cost);
        search.discardCurrentSolution();
      }
    } catch (ContradictionException nothingIsCheaper) {
      return best;
    }
    return best;
  }

  /** Fixes the variables in turn, each at the least value that leaves a solution of this cost. */
  private void leastAt(long cost, int[] values) throws ContradictionException, TimeoutException {
    IPBSolver solver = fresh();
    solver.newVar(booleans);
    for (int[] clause : hard) {
      solver.addClause(new VecInt(clause.clone()));
    }
    VecInt literals = new VecInt();
    Vec<BigInteger> weights = new Vec<>();
    prices.forEach(
        (literal, price) -> {
          literals.push(literal);
          weights.push(BigInteger.valueOf(price));
        });
    if (!prices.isEmpty()) {
      solver.addAtMost(literals, weights, BigInteger.valueOf(cost));
    }
    VecInt fixed = new VecInt();
    BitSet model = new BitSet();
    for (int variable : component.variables()) {
      for (int value : domains.of(variable).stream().toArray()) {
        int literal = literal(variable, value);
        fixed.push(literal);
        if (model.get(literal) || extend(solver, fixed, model)) {
          values[variable] = value;
          break;
        }
        fixed.pop();
      }
    }
  }

  private boolean extend(IPBSolver solver, VecInt assumptions, BitSet model)
      throws TimeoutException {
    if (!solver.isSatisfiable(assumptions)) {
      return false;
    }
    for (int literal = 1; literal <= booleans; literal++) {
      model.set(literal, solver.model(literal));
    }
    return true;
  }

  /** A limit by time would start a timer thread and make the answer depend on the machine. */
  private static IPBSolver fresh() {
    IPBSolver solver = SolverFactory.newDefault();
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    return solver;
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

  /** What every value costs is left out: the search would have to prove that it is unavoidable. */
  private void price(int variable, long[] costs) {
    int[] values = domains.of(variable).stream().toArray();
    long least = Arrays.stream(values).mapToLong(value -> costs[value]).min().orElseThrow();
    for (int value : values) {
      if (costs[value] > least) {
        prices.put(literal(variable, value), costs[value] - least);
      }
    }
  }

  private void encode(Clause clause) {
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
