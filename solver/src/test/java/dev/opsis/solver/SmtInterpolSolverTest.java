package dev.opsis.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class SmtInterpolSolverTest {
  private static final String X = "(declare-fun x () Int) (assert (= (* 3 x) 1029))";

  private final SmtSolver solver = new SmtInterpolSolver();

  @Test
  void givesAModelOrAProof() {
    assertThat(solver.check(X, List.of("x"), 1_000))
        .isEqualTo(new SmtSolver.Satisfied(List.of(BigInteger.valueOf(343))));
    assertThat(solver.check(X + "(assert (< x 343))", List.of(), 1_000))
        .isEqualTo(new SmtSolver.Unsat());
  }

  @Test
  void aDoubtfulQueryHasTheSameAnswers() {
    for (String script : List.of(X, X + "(assert (< x 343))", X + "(assert (< x y))")) {
      for (long limit : List.of(0L, 1_000L)) {
        assertThat(solver.checkDoubtful(script, List.of("x"), limit))
            .isEqualTo(solver.check(script, List.of("x"), limit));
      }
    }
  }

  @Test
  void neitherALimitNorAnErrorIsAnAnswer() {
    assertThat(solver.check(X + "(assert (< x 343))", List.of(), 0))
        .isInstanceOf(SmtSolver.Unknown.class);
    assertThat(solver.check(X + "(assert (< x y)) (assert false)", List.of(), 1_000))
        .isInstanceOf(SmtSolver.Unknown.class);
  }
}
