package dev.opsis.certifier.internal.tester;

import com.google.common.math.LongMath;
import dev.opsis.certifier.internal.duties.FailedCase;
import dev.opsis.certifier.laws.Claim;
import dev.opsis.certifier.laws.TestCase;
import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.sampling.Domain;
import dev.opsis.logrel.sampling.Evaluator;
import dev.opsis.logrel.sampling.Reached;
import dev.opsis.logrel.sampling.RecordedChoices;
import dev.opsis.logrel.sampling.Shrinker;
import dev.opsis.logrel.sampling.TypeValues;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.support.Primitives;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.LongLit;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.Optional;

/** Runs and shrinks the cases of one claim, and counts the work that they take. */
final class CaseRunner {
  private final Claim claim;
  private final TypeValues types;
  private long steps;

  /** A case that has run, and its cost in steps. */
  record Run(TestCase test, Judgment judgment, Domain domain, long fuel, long cost) {
    boolean fails() {
      return judgment instanceof Judgment.Fails;
    }

    boolean holds() {
      return judgment instanceof Judgment.Holds;
    }

    /** Whether more fuel might have given it an outcome. */
    boolean isCutShort() {
      return judgment instanceof Judgment.Unfinished
          || (judgment instanceof Judgment.OutsideDomain outside && isOnlyLarge(outside.type()));
    }

    /**
     * A negative {@code int} view is taken to be outside the domain: its type would have to wrap.
     */
    private boolean isOnlyLarge(Term type) {
      return !(type instanceof DataType)
          && !domain.hasNoValue(type)
          && !Terms.any(
              type,
              part ->
                  (part instanceof IntLit || part instanceof LongLit)
                      && Primitives.number(part) < 0
                      && type instanceof OadtApp);
    }
  }

  CaseRunner(Claim claim, Interpreter interpreter) {
    this.claim = claim;
    this.types = new TypeValues(interpreter);
  }

  long steps() {
    return steps;
  }

  Run run(RecordedChoices choices, Domain domain, long fuel) {
    TestCase test = new TestCase(domain, choices, new Evaluator(types, fuel));
    Judgment judgment = Reached.judge(() -> claim.check(test));
    // Drawing inputs is work too, and counting it makes every loop over cases end.
    long cost = test.evaluator().steps() + choices.made().picks().size();
    steps += cost;
    return new Run(test, judgment, domain, fuel, cost);
  }

  /** The simplest failure that it finds within {@code budget} further steps. */
  FailedCase shrink(Run failed, long budget) {
    RecordedChoices original = failed.test().generators().choices();
    long limit = LongMath.saturatedAdd(steps, budget);
    Run[] simplest = {failed};
    Shrinker.shrink(
        original.made(),
        script -> {
          RecordedChoices choices = RecordedChoices.replay(script, original.size());
          Run run =
              run(
                  choices,
                  failed.domain(),
                  Math.min(failed.fuel(), Math.max(budget, 2 * failed.cost())));
          if (run.fails()
              && choices.made().isSimplerThan(simplest[0].test().generators().choices().made())) {
            simplest[0] = run;
          }
          return run.fails() ? Optional.of(choices.made()) : Optional.empty();
        },
        () -> steps < limit);
    return new FailedCase(simplest[0].test(), (Judgment.Fails) simplest[0].judgment());
  }
}
