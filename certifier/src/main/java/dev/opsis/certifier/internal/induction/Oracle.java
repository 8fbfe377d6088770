package dev.opsis.certifier.internal.induction;

import dev.opsis.certifier.QueryLog;
import dev.opsis.solver.SmtSolver;
import dev.opsis.solver.logic.Formula;
import dev.opsis.solver.logic.Formulas;
import dev.opsis.solver.logic.SmtScript;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Puts formulas to the SMT solver, once each. Only an answer of {@code unsat} is ever a proof. */
final class Oracle {
  /** In the solver's own steps, for one query. */
  private static final long LIMIT = 30_000;

  private final Formulas formulas;
  private final SmtSolver solver;
  private final QueryLog log;
  private final Map<List<Formula>, SmtSolver.Answer> answers = new HashMap<>();

  /** The purposes of the queries that had no proof. Another try at one seldom has. */
  private final Set<String> failed = new HashSet<>();

  Oracle(Formulas formulas, SmtSolver solver, QueryLog log) {
    this.formulas = formulas;
    this.solver = solver;
    this.log = log;
  }

  boolean isValid(String purpose, Formula claim) {
    return ask(purpose, List.of(formulas.not(claim))) instanceof SmtSolver.Unsat;
  }

  SmtSolver.Answer ask(String purpose, List<Formula> assertions) {
    if (assertions.contains(formulas.no)) {
      return new SmtSolver.Unsat();
    }
    return answers.computeIfAbsent(assertions, key -> check(purpose, assertions, List.of()));
  }

  /** The values of some integers in a model of the assertions, if the solver finds one. */
  Optional<List<Long>> model(String purpose, List<Formula> assertions, List<Formula> wanted) {
    return check(purpose, assertions, wanted) instanceof SmtSolver.Satisfied model
        ? Optional.of(model.values().stream().map(BigInteger::longValue).toList())
        : Optional.empty();
  }

  private SmtSolver.Answer check(String purpose, List<Formula> assertions, List<Formula> wanted) {
    SmtScript script =
        new SmtScript(assertions.stream().filter(a -> !a.equals(formulas.yes)).toList(), wanted);
    String text = script.text();
    SmtSolver.Answer answer =
        failed.contains(purpose) || !wanted.isEmpty()
            ? solver.checkDoubtful(text, script.wanted(), LIMIT)
            : solver.check(text, script.wanted(), LIMIT);
    if (!(answer instanceof SmtSolver.Unsat)) {
      failed.add(purpose);
    }
    String status =
        answer instanceof SmtSolver.Unsat
            ? "unsat"
            : answer instanceof SmtSolver.Satisfied ? "sat" : "unknown";
    // Not every solver knows the logic by its name, QF_UFDTLIA.
    log.add(
        purpose,
        "; "
            + purpose
            + "\n(set-info :status "
            + status
            + ")\n(set-logic ALL)\n"
            + text
            + "(check-sat)\n");
    return answer;
  }
}
