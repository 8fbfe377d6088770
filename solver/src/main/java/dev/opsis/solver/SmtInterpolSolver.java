package dev.opsis.solver;

import de.uni_freiburg.informatik.ultimate.logic.ConstantTerm;
import de.uni_freiburg.informatik.ultimate.logic.Rational;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.LogProxy;
import de.uni_freiburg.informatik.ultimate.smtinterpol.option.OptionMap;
import de.uni_freiburg.informatik.ultimate.smtinterpol.proof.MinimalProofChecker;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.ParseEnvironment;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * SMTInterpol. An {@code unsat} counts only once its small proof checker has accepted the proof.
 */
public final class SmtInterpolSolver implements SmtSolver {
  private static final Answer UNCHECKED = new Unknown("the SMT solver's proof did not check");

  @Override
  public Answer check(String script, List<String> wanted, long limit) {
    return attempt(script, wanted, limit, true);
  }

  /** Recording a proof is half the work, so it is left to a second run, if there is one to find. */
  @Override
  public Answer checkDoubtful(String script, List<String> wanted, long limit) {
    Answer first = attempt(script, wanted, limit, false);
    return first.equals(UNCHECKED) ? check(script, wanted, limit) : first;
  }

  private static Answer attempt(String script, List<String> wanted, long limit, boolean proves) {
    try {
      return solve(script, wanted, limit, proves);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      return new Unknown("the SMT solver failed (" + e.getClass().getSimpleName() + ")");
    }
  }

  private static Answer solve(String script, List<String> wanted, long limit, boolean proves) {
    LogProxy silent = new DefaultLogger();
    silent.setLoglevel(LogProxy.LOGLEVEL_OFF);
    OptionMap options = new OptionMap(silent, true);
    AtomicLong polls = new AtomicLong();
    // The solver asks whether to stop at each of its steps, which makes a limit that counts work.
    SMTInterpol solver = new SMTInterpol(() -> polls.incrementAndGet() > limit, options);
    solver.setOption(":verbosity", BigInteger.ZERO);
    solver.setOption(":produce-proofs", proves);
    solver.setOption(":interactive-mode", proves);
    solver.setOption(":produce-models", !wanted.isEmpty());
    solver.setLogic("QF_UFDTLIA");
    new Reader(solver, options).parseStream(new StringReader(script), "query");
    Script.LBool answer = solver.checkSat();
    if (answer == Script.LBool.UNSAT) {
      if (!proves) {
        return UNCHECKED;
      }
      MinimalProofChecker checker = new MinimalProofChecker(solver, silent);
      return checker.check(solver.getProof(SMTInterpol.ProofMode.LOWLEVEL))
              && checker.getNumberOfHoles() == 0
          ? new Unsat()
          : UNCHECKED;
    } else if (answer == Script.LBool.UNKNOWN) {
      return new Unknown("the SMT solver reached its limit");
    }
    List<BigInteger> values = new ArrayList<>();
    for (String name : wanted) {
      Term constant = solver.term(name);
      values.add(
          ((Rational) ((ConstantTerm) solver.getModel().evaluate(constant)).getValue())
              .numerator());
    }
    return new Satisfied(values);
  }

  /** By itself the parser prints an error and goes on without the command. */
  private static final class Reader extends ParseEnvironment {
    Reader(Script script, OptionMap options) {
      super(script, options);
    }

    @Override
    public void printSuccess() {}

    @Override
    public void printError(String message) {
      throw new IllegalArgumentException(message);
    }

    @Override
    public void printUnsupported() {
      throw new IllegalArgumentException("unsupported");
    }
  }
}
