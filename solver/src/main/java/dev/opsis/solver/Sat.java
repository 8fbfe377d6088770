package dev.opsis.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** A formula in conjunctive normal form. A literal is a variable, or its negation {@code -v}. */
public final class Sat {
  private final List<int[]> clauses = new ArrayList<>();
  private int variables;

  /** What the search found. */
  public sealed interface Answer {}

  /** A model; {@code holds} says whether a literal is true in it. */
  public record Satisfiable(IntPredicate holds) implements Answer {}

  /** There is no model. */
  public record Unsatisfiable() implements Answer {}

  /** The conflict budget ran out. */
  public record Unknown() implements Answer {}

  /** A new variable; they count up from 1. */
  public int variable() {
    return ++variables;
  }

  /** At least one of the literals must hold. */
  public void add(int... literals) {
    for (int literal : literals) {
      if (literal == 0 || literal > variables || literal < -variables) {
        throw new IllegalArgumentException(literal + " is not a literal of this formula");
      }
    }
    clauses.add(literals.clone());
  }

  /** Searches afresh, and gives up after {@code conflicts} conflicts whatever the time. */
  public Answer solve(int conflicts) {
    ISolver solver = SolverFactory.newDefault();
    solver.setTimeoutOnConflicts(Math.max(1, conflicts));
    solver.newVar(variables);
    try {
      for (int[] clause : clauses) {
        solver.addClause(new VecInt(clause.clone()));
      }
      if (!solver.isSatisfiable()) {
        return new Unsatisfiable();
      }
    } catch (ContradictionException e) {
      return new Unsatisfiable();
    } catch (TimeoutException e) {
      return new Unknown();
    }
    BitSet model = new BitSet();
    Arrays.stream(solver.model()).filter(literal -> literal > 0).forEach(model::set);
    return new Satisfiable(literal -> model.get(Math.abs(literal)) == (literal > 0));
  }
}
