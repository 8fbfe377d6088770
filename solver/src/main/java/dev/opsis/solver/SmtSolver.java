package dev.opsis.solver;

import java.math.BigInteger;
import java.util.List;

/** Decides quantifier-free SMT-LIB over datatypes, uninterpreted functions and linear integers. */
@FunctionalInterface
public interface SmtSolver {
  /** What became of a query. */
  sealed interface Answer {}

  /** The assertions cannot all hold. */
  record Unsat() implements Answer {}

  /** They can, with these values for the constants that were asked for. */
  record Satisfied(List<BigInteger> values) implements Answer {}

  /** The solver gave up or failed, which says nothing of the assertions. */
  record Unknown(String reason) implements Answer {}

  /**
   * Answers the same on any machine.
   *
   * @param script declarations and assertions, without {@code set-logic} or {@code check-sat}
   * @param wanted the names of integer constants
   * @param limit the work that it may take, in the solver's own steps
   */
  Answer check(String script, List<String> wanted, long limit);

  /** The same for a query that is likely to have a model, which may be quicker to find. */
  default Answer checkDoubtful(String script, List<String> wanted, long limit) {
    return check(script, wanted, limit);
  }
}
