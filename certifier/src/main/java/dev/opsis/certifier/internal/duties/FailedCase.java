package dev.opsis.certifier.internal.duties;

import dev.opsis.certifier.Counterexample;
import dev.opsis.certifier.laws.TestCase;
import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.sampling.Evaluator;
import dev.opsis.logrel.sampling.TypeValues;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.typing.LiftGoal;
import dev.opsis.typing.elab.MatchCopies;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A case that fails on the reference interpreter. */
public record FailedCase(TestCase test, Judgment.Fails fails) {

  /** The case in source syntax. */
  public Counterexample describe(List<LiftGoal> goals) {
    Program program = test.evaluator().program();
    Map<String, String> inputs = new LinkedHashMap<>();
    test.shown().forEach((name, value) -> inputs.put(name, Printer.value(program, value)));
    String expression =
        Printer.source(Terms.rewrite(fails.expression(), term -> nameable(term, goals)));
    TestCase.Contrast contrast = test.contrast().orElse(null);
    if (contrast != null) {
      return new Counterexample(
          inputs,
          contrast.expected(),
          contrast.actual(),
          expression,
          fails.padding(),
          contrast.traces());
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

  /** The cast at which the case is stuck, if that is how it fails. */
  public Optional<Cast> falseCast() {
    return test.contrast().isEmpty()
            && fails.actual() instanceof Outcome.Stuck stuck
            && stuck.redex() instanceof Cast cast
        ? Optional.of(cast)
        : Optional.empty();
  }

  /** The functions that the failing run enters, by their names in the source. */
  public Set<String> entered() {
    Set<String> names = new HashSet<>();
    Evaluator evaluator =
        new Evaluator(new TypeValues(test.evaluator().interpreter()), 2 * test.evaluator().steps());
    evaluator.watch(
        fails.expression(),
        fails.padding().start(),
        Long.MAX_VALUE,
        redex -> {
          if (redex instanceof Global global) {
            names.add(MatchCopies.original(global.name()));
          }
        });
    return names;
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
