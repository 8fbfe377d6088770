package dev.opsis.certifier.internal.duties;

import dev.opsis.certifier.Counterexample;
import dev.opsis.certifier.laws.TestCase;
import dev.opsis.logrel.Judgment;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.typing.LiftGoal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A case that fails on the reference interpreter. */
public record FailedCase(TestCase test, Judgment.Fails fails) {

  /** The case in source syntax. */
  public Counterexample describe(List<LiftGoal> goals) {
    Program program = test.evaluator().program();
    Map<String, String> inputs = new LinkedHashMap<>();
    test.shown().forEach((name, value) -> inputs.put(name, Printer.value(program, value)));
    String expression =
        Printer.source(Terms.rewrite(fails.expression(), term -> nameable(term, goals)));
    TestCase.Divergence divergence = test.divergence().orElse(null);
    if (divergence != null) {
      return new Counterexample(
          inputs,
          "two traces that look the same",
          "they differ at step " + divergence.step(),
          expression,
          fails.padding(),
          divergence.traces());
    }
    String expected =
        fails.expected().map(value -> Printer.value(program, value)).orElse(test.expectation());
    return new Counterexample(
        inputs,
        expected,
        Outcomes.describe(program, fails.actual()),
        expression,
        fails.padding(),
        List.of());
  }

  /** A {@code %lift} inside a function has no name of its own in source. */
  private static Term nameable(Term term, List<LiftGoal> goals) {
    return goals.stream()
        .filter(
            goal ->
                !goal.name().equals(goal.owner())
                    && term instanceof Global global
                    && global.name().equals(goal.name()))
        .findFirst()
        .<Term>map(
            goal ->
                new Global(
                    "(%lift " + goal.function() + " : " + Printer.source(goal.policy()) + ")"))
        .orElse(term);
  }
}
