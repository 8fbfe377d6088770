package dev.opsis.certifier.internal.duties;

import dev.opsis.certifier.laws.Claim;
import dev.opsis.certifier.laws.TestCase;
import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.sampling.Evaluator;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.term.Cast;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The claim that each cast in a function is between equal type values whenever it runs. */
record Casts(Definition.Fn fn) implements Claim {

  @Override
  public Judgment check(TestCase test) {
    Term call = SampleCall.of(fn, test);
    Outcome outcome =
        test.evaluator()
            .watch(
                call,
                test.padding().start(),
                Long.MAX_VALUE,
                redex -> own(redex).ifPresent(test::reach));
    // A false cast in a callee fails this too, since its own cases may miss these arguments.
    if (outcome instanceof Outcome.Stuck) {
      return Evaluator.without(outcome, call, test.padding(), false);
    } else if (outcome instanceof Outcome.OutOfFuel || outcome instanceof Outcome.Overflow) {
      return new Judgment.Unfinished(outcome, false);
    }
    return test.reached().isEmpty() ? new Judgment.PremiseUnmet() : new Judgment.Holds();
  }

  @Override
  public List<String> landmarks() {
    Set<String> casts = new LinkedHashSet<>();
    Terms.forEach(fn.body(), term -> own(term).ifPresent(casts::add));
    return List.copyOf(casts);
  }

  private Optional<String> own(Term term) {
    return term instanceof Cast cast && cast.owner().equals(fn.name())
        ? Optional.of("the cast on line " + cast.line())
        : Optional.empty();
  }
}
