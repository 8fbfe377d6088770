package dev.opsis.solver;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;

/**
 * MaxSAT by resolution on unsatisfiable cores. It adds up unavoidable costs one conflict at a time,
 * where {@link MaxSat} must refute every way of dividing too small a total among them.
 */
final class CoreGuided {
  private final Encoding encoding;
  private final ISolver solver = SolverFactory.newDefault();

  /** The literals that should hold, and what is still lost when each does not. */
  private final Map<Integer, Long> wishes = new TreeMap<>();

  CoreGuided(Encoding encoding) {
    this.encoding = encoding;
    encoding.prices().forEach((literal, price) -> wishes.put(-literal, price));
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.newVar(encoding.booleans());
  }

  /** Writes the least of the cheapest solutions into {@code values}; false when there is none. */
  boolean solve(int[] values) {
    try {
      for (VecInt clause : encoding.hard()) {
        solver.addClause(clause);
      }
      if (!solver.isSatisfiable(true)) {
        return false;
      }
      // The heaviest wishes go first, so that light ones do not chip away at them.
      long least = wishes.values().stream().mapToLong(Long::longValue).max().orElse(0);
      for (; least > 0; least /= 2) {
        while (!solver.isSatisfiable(wishesOf(least), true)) {
          pay(solver.unsatExplanation());
        }
      }
      encoding.readLeast(solver, wishesOf(1), values);
      return true;
    } catch (ContradictionException e) {
      return false;
    } catch (TimeoutException e) {
      throw new IllegalStateException("no answer in " + Integer.MAX_VALUE + " conflicts", e);
    }
  }

  private VecInt wishesOf(long least) {
    VecInt literals = new VecInt();
    wishes.forEach(
        (literal, weight) -> {
          if (weight >= least) {
            literals.push(literal);
          }
        });
    return literals;
  }

  /**
   * One wish of the core must fail. That is paid for, and new wishes charge for any further one.
   */
  private void pay(IVecInt explanation) throws ContradictionException {
    int[] core = IntStream.range(0, explanation.size()).map(explanation::get).distinct().toArray();
    long weight =
        Arrays.stream(core).mapToLong(wish -> requireNonNull(wishes.get(wish))).min().orElseThrow();
    for (int wish : core) {
      wishes.merge(wish, -weight, Long::sum);
    }
    int allBefore = core[0];
    for (int i = 1; i < core.length; i++) {
      int notAgain = solver.nextFreeVarId(true);
      solver.addClause(new VecInt(new int[] {-notAgain, core[i], allBefore}));
      wishes.put(notAgain, weight);
      int allSoFar = solver.nextFreeVarId(true);
      solver.addClause(new VecInt(new int[] {-allSoFar, allBefore}));
      solver.addClause(new VecInt(new int[] {-allSoFar, core[i]}));
      allBefore = allSoFar;
    }
  }
}
