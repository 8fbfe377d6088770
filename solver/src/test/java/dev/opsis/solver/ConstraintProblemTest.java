package dev.opsis.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class ConstraintProblemTest {
  @Property(tries = 3000, seed = "1")
  void findsTheLeastOfTheCheapestAssignments(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ConstraintProblem problem = new ConstraintProblem();
    List<Variable> variables = new ArrayList<>();
    for (int i = random.nextInt(1, 7); i > 0; i--) {
      variables.add(problem.variable(random.nextInt(1, 5)));
    }
    List<WeightedClause> clauses = new ArrayList<>();
    for (int i = random.nextInt(30); i > 0; i--) {
      List<Condition> anyOf = new ArrayList<>();
      boolean hard = random.nextBoolean();
      for (int j = random.nextInt(hard ? 2 : 0, 4); j > 0; j--) {
        anyOf.add(variables.get(random.nextInt(variables.size())).in(v -> random.nextBoolean()));
      }
      int weight = random.nextInt(6);
      clauses.add(new WeightedClause(anyOf, hard ? WeightedClause.HARD : weight));
      if (hard) {
        problem.require(anyOf);
      } else {
        problem.prefer(weight, anyOf);
      }
    }
    Optional<Assignment> expected = bruteForce(variables, clauses, new int[variables.size()], 0);
    Statistics.collect(expected.isPresent());
    Statistics.coverage(
        checker -> {
          checker.check(true).percentage(p -> p > 20);
          checker.check(false).percentage(p -> p > 20);
        });
    assertThat(problem.solve()).isEqualTo(expected);
    assertThat(problem.solve(1)).as("by cores, after one conflict").isEqualTo(expected);
    assertThat(problem.isPlainlyUnsatisfiable() && expected.isPresent()).isFalse();
  }

  @Property(tries = 100, seed = "2")
  void bothSearchesAgreeOnWeightedColourings(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ConstraintProblem problem = new ConstraintProblem();
    List<Variable> nodes = Stream.generate(() -> problem.variable(3)).limit(7).toList();
    List<WeightedClause> clauses = new ArrayList<>();
    for (int edge = 0; edge < 16; edge++) {
      Variable a = nodes.get(random.nextInt(7));
      Variable b = nodes.get(random.nextInt(7));
      int weight = 1 + random.nextInt(9);
      for (int colour = 0; colour < 3; colour++) {
        clauses.add(new WeightedClause(List.of(a.isNot(colour), b.isNot(colour)), weight));
        problem.prefer(weight, List.of(a.isNot(colour), b.isNot(colour)));
      }
    }
    Optional<Assignment> expected = bruteForce(nodes, clauses, new int[7], 0);
    assertThat(problem.solve(1)).isEqualTo(expected);
    assertThat(problem.solve(Integer.MAX_VALUE)).isEqualTo(expected);
  }

  /** A search for ever cheaper models would have to refute 2^100 ways of paying less. */
  @Test
  void addsUpManyConflictsInOneComponent() {
    ConstraintProblem problem = new ConstraintProblem();
    Variable hub = problem.variable(2);
    problem.prefer(10_000, List.of(hub.is(0)));
    for (int i = 0; i < 100; i++) {
      Variable x = problem.variable(2);
      Variable y = problem.variable(2);
      problem.prefer(2, List.of(x.is(0)));
      problem.prefer(2, List.of(y.is(0)));
      problem.require(List.of(x.is(1), y.is(1), hub.is(1)));
    }
    Assignment best = problem.solve().orElseThrow();
    assertThat(best.cost()).isEqualTo(200);
    assertThat(best.values()).startsWith(0, 0, 1, 0, 1);
  }

  @Test
  void aCopyLeavesItsOriginalAlone() {
    ConstraintProblem problem = new ConstraintProblem();
    Variable x = problem.variable(3);
    ConstraintProblem copy = problem.copy();
    copy.require(List.of(x.is(0).negated()));
    assertThat(copy.solve().orElseThrow().get(x)).isEqualTo(1);
    assertThat(problem.solve().orElseThrow().get(x)).isZero();
  }

  @Test
  void refusesAVariableOfAnotherProblem() {
    Variable foreign = new ConstraintProblem().variable(2);
    assertThatThrownBy(() -> new ConstraintProblem().require(List.of(foreign.is(0))))
        .hasMessageContaining("another problem");
  }

  private static Optional<Assignment> bruteForce(
      List<Variable> variables, List<WeightedClause> clauses, int[] values, int next) {
    if (next == values.length) {
      List<WeightedClause> broken =
          clauses.stream().filter(clause -> !clause.holds(values)).toList();
      long cost = broken.stream().mapToLong(WeightedClause::weight).sum();
      return broken.stream().anyMatch(WeightedClause::isHard)
          ? Optional.empty()
          : Optional.of(new Assignment(Arrays.stream(values).boxed().toList(), cost));
    }
    Optional<Assignment> best = Optional.empty();
    for (values[next] = 0; values[next] < variables.get(next).size(); values[next]++) {
      Optional<Assignment> found = bruteForce(variables, clauses, values, next + 1);
      if (found.isPresent() && (best.isEmpty() || found.get().cost() < best.get().cost())) {
        best = found;
      }
    }
    return best;
  }
}
