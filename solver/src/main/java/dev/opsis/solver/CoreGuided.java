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
 * MaxSAT by resolution on unsatisfiable cores. It raises a lower bound on the cost by one core at a
 * time. That is fast when there are many independent conflicts, where {@link MaxSat} is slow to
 * prove that nothing is cheaper.
 */
final class CoreGuided {
  private final Encoding encoding;
  private final ISolver solver = SolverFactory.newDefault();

  /** The soft literals, each with the weight that is still to pay if it is false. */
  private final Map<Integer, Long> soft = new TreeMap<>();

  CoreGuided(Encoding encoding) {
    this.encoding = encoding;
    encoding.prices().forEach((literal, price) -> soft.put(-literal, price));
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.newVar(encoding.booleans());
  }

  /**
   * Writes the lexicographically least of the cheapest solutions into {@code values}; false when
   * there is none.
   */
  boolean solve(int[] values) {
    try {
      for (VecInt clause : encoding.hard()) {
        solver.addClause(clause);
      }
      if (!solver.isSatisfiable(true)) {
        return false;
      }
      // Heavy literals go first. A core that mixes weights raises the bound only by the lightest.
      long least = soft.values().stream().mapToLong(Long::longValue).max().orElse(0);
      for (; least > 0; least /= 2) {
        while (!solver.isSatisfiable(softLiteralsFrom(least), true)) {
          pay(solver.unsatExplanation());
        }
      }
      encoding.readLeast(solver, softLiteralsFrom(1), values);
      return true;
    } catch (ContradictionException e) {
      return false;
    } catch (TimeoutException e) {
      throw new IllegalStateException("no answer in " + Integer.MAX_VALUE + " conflicts", e);
    }
  }

  private VecInt softLiteralsFrom(long least) {
    VecInt literals = new VecInt();
    soft.forEach(
        (literal, weight) -> {
          if (weight >= least) {
            literals.push(literal);
          }
        });
    return literals;
  }

  /**
   * Relaxes a core, in which at least one soft literal must be false. Their least weight is taken
   * off each, and new soft literals charge it again for each false one after the first.
   */
  private void pay(IVecInt explanation) throws ContradictionException {
    int[] core = IntStream.range(0, explanation.size()).map(explanation::get).distinct().toArray();
    long weight =
        Arrays.stream(core)
            .mapToLong(literal -> requireNonNull(soft.get(literal)))
            .min()
            .orElseThrow();
    for (int literal : core) {
      soft.merge(literal, -weight, Long::sum);
    }
    int allBefore = core[0];
    for (int i = 1; i < core.length; i++) {
      int notAgain = solver.nextFreeVarId(true);
      solver.addClause(new VecInt(new int[] {-notAgain, core[i], allBefore}));
      soft.put(notAgain, weight);
      int allSoFar = solver.nextFreeVarId(true);
      solver.addClause(new VecInt(new int[] {-allSoFar, allBefore}));
      solver.addClause(new VecInt(new int[] {-allSoFar, core[i]}));
      allBefore = allSoFar;
    }
  }
}
