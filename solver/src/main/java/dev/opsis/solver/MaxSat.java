package dev.opsis.solver;

import java.math.BigInteger;
import java.util.Map;
import java.util.OptionalLong;
import org.sat4j.core.Vec;
import org.sat4j.core.VecInt;
import org.sat4j.maxsat.WeightedMaxSatDecorator;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.PseudoOptDecorator;
import org.sat4j.pb.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.TimeoutException;

/** Sat4j's MaxSAT search, which asks for ever cheaper models until there is none. */
record MaxSat(Encoding encoding, int conflicts) {
  /**
   * Writes the lexicographically least of the cheapest solutions into {@code values}; false when
   * there is none.
   *
   * @throws TimeoutException when a step of the search takes more than its conflicts
   */
  boolean solve(int[] values) throws TimeoutException {
    try {
      OptionalLong cost = optimum();
      if (cost.isPresent()) {
        encoding.readLeast(boundedBy(cost.getAsLong()), new VecInt(), values);
      }
      return cost.isPresent();
    } catch (ContradictionException e) {
      return false;
    }
  }

  private OptionalLong optimum() throws ContradictionException, TimeoutException {
    WeightedMaxSatDecorator solver = new WeightedMaxSatDecorator(fresh());
    solver.newVar(encoding.booleans());
    for (VecInt clause : encoding.hard()) {
      solver.addHardClause(clause);
    }
    for (Map.Entry<Integer, Long> price : encoding.prices().entrySet()) {
      solver.addSoftClause(
          BigInteger.valueOf(price.getValue()), new VecInt().push(-price.getKey()));
    }
    PseudoOptDecorator search = new PseudoOptDecorator(solver);
    OptionalLong best = OptionalLong.empty();
    try {
      while (best.orElse(1) > 0 && search.admitABetterSolution()) {
        long cost = 0;
        for (Map.Entry<Integer, Long> price : encoding.prices().entrySet()) {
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

  private IPBSolver boundedBy(long cost) throws ContradictionException {
    IPBSolver solver = fresh();
    solver.newVar(encoding.booleans());
    for (VecInt clause : encoding.hard()) {
      solver.addClause(clause);
    }
    VecInt literals = new VecInt();
    Vec<BigInteger> weights = new Vec<>();
    for (Map.Entry<Integer, Long> price : encoding.prices().entrySet()) {
      literals.push(price.getKey());
      weights.push(BigInteger.valueOf(price.getValue()));
    }
    if (!literals.isEmpty()) {
      solver.addAtMost(literals, weights, BigInteger.valueOf(cost));
    }
    return solver;
  }

  /**
   * A solver that is limited by conflicts. A limit by time would start a timer thread, and make the
   * result depend on the machine.
   */
  private IPBSolver fresh() {
    IPBSolver solver = SolverFactory.newDefault();
    solver.setTimeoutOnConflicts(conflicts);
    return solver;
  }
}
