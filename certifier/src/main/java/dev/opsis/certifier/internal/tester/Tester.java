package dev.opsis.certifier.internal.tester;

import com.google.common.math.LongMath;
import dev.opsis.certifier.Settings;
import dev.opsis.certifier.internal.duties.FailedCase;
import dev.opsis.certifier.internal.prover.Prover;
import dev.opsis.certifier.laws.Claim;
import dev.opsis.certifier.laws.TestCase;
import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.sampling.Domain;
import dev.opsis.logrel.sampling.Draws;
import dev.opsis.logrel.sampling.Evaluator;
import dev.opsis.logrel.sampling.Reached;
import dev.opsis.logrel.sampling.RecordedChoices;
import dev.opsis.logrel.sampling.Shrinker;
import dev.opsis.logrel.sampling.Survey;
import dev.opsis.semantics.Interpreter;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Tests one property: every small case in order, then random larger ones, within a step budget. */
public final class Tester {
  private static final int MAX_SIZE = 10;
  private static final int ENUMERATED_SIZES = 4;

  /** The budget is this many steps for each case that is asked for. */
  private static final long STEPS_PER_CASE = 5_000;

  /** While too few cases count, the budget is at least the fuel of this many. */
  private static final int HARD_CASES = 8;

  /** Of a case's fuel, one part in this many may go into building a type. */
  private static final int TYPE_SHARE = 20;

  /** A case that takes more than one part in this many of its fuel makes later views smaller. */
  private static final int EXPENSIVE_SHARE = 10;

  private final Claim property;
  private final Interpreter interpreter;
  private final Settings settings;
  private final Domain domain;
  private final Evidence tally;
  private final int wanted;
  private int largest = MAX_SIZE;
  private int attempts;
  private long steps;

  public Tester(Claim property, Interpreter interpreter, Survey survey, Settings settings) {
    this.property = property;
    this.interpreter = interpreter;
    this.settings = settings;
    this.domain = new Domain(survey, settings.fuel() / TYPE_SHARE);
    this.tally = new Evidence(property.landmarks());
    this.wanted = settings.cases();
  }

  public Evidence tally() {
    return tally;
  }

  /** The simplest failure that it finds. */
  public Optional<FailedCase> run(long seed) {
    return enumerate().or(() -> sample(new SplittableRandom(seed))).map(this::shrink);
  }

  /** Takes up to a third of the budget. */
  private Optional<FailedCase> enumerate() {
    for (int size = 0; size < ENUMERATED_SIZES; size++) {
      Optional<RecordedChoices> next = Optional.of(RecordedChoices.first(size));
      while (next.isPresent() && attempts < wanted / 3 && steps < budget() / 3) {
        Optional<FailedCase> failure = count(next.get(), true);
        if (failure.isPresent()) {
          return failure;
        }
        next = next.get().next();
      }
    }
    return Optional.empty();
  }

  private Optional<FailedCase> sample(SplittableRandom seeds) {
    for (int i = 0; tally.passes() < wanted && attempts < 10L * wanted && steps < budget(); i++) {
      Optional<FailedCase> failure =
          count(RecordedChoices.random(seeds.nextLong(), 1 + i % largest), false);
      if (failure.isPresent()) {
        return failure;
      }
    }
    return Optional.empty();
  }

  private long budget() {
    long usual =
        LongMath.saturatedMultiply(
            wanted * STEPS_PER_CASE, Math.max(1, settings.fuel() / Settings.DEFAULT.fuel()));
    return tally.isEnough()
        ? usual
        : Math.max(usual, LongMath.saturatedMultiply(HARD_CASES, settings.fuel()));
  }

  private Optional<FailedCase> count(RecordedChoices choices, boolean isSmall) {
    // Once enough cases count, a runaway one may not use up the budget of the rest.
    long fuel = isSmall || !tally.isEnough() ? settings.fuel() : settings.fuel() / 4;
    TestCase test = test(choices, fuel);
    Judgment judgment = judge(test);
    attempts++;
    tally.add(judgment, test, isSmall);
    if (isSmall && judgment instanceof Judgment.OutsideDomain) {
      test.derived()
          .filter(type -> Prover.isBottomless(interpreter.program(), type))
          .ifPresent(tally::addBottomless);
    }
    if (judgment instanceof Judgment.Fails fails) {
      return Optional.of(new FailedCase(test, fails));
    } else if (judgment instanceof Judgment.Unfinished && test.generators().drewLargeNumber()) {
      domain.tameNumbers();
    } else if (test.evaluator().steps() > settings.fuel() / EXPENSIVE_SHARE && !isSmall) {
      domain.narrow(test.generators().views());
      largest =
          test.generators().views().isEmpty()
              ? Math.max(1, Math.min(largest, choices.size() - 1))
              : largest;
    }
    return Optional.empty();
  }

  private FailedCase shrink(FailedCase found) {
    RecordedChoices original = found.test().generators().choices();
    long limit = LongMath.saturatedAdd(steps, budget());

    Function<Draws, Optional<FailedCase>> replay =
        script -> {
          TestCase test = test(RecordedChoices.replay(script, original.size()), settings.fuel());
          return judge(test) instanceof Judgment.Fails fails
              ? Optional.of(new FailedCase(test, fails))
              : Optional.empty();
        };
    Draws simplest =
        Shrinker.shrink(
            original.made(),
            script ->
                replay.apply(script).map(failure -> failure.test().generators().choices().made()),
            () -> steps < limit);
    return replay.apply(simplest).orElse(found);
  }

  private TestCase test(RecordedChoices choices, long fuel) {
    return new TestCase(domain, choices, new Evaluator(interpreter, fuel));
  }

  private Judgment judge(TestCase test) {
    Judgment judgment = Reached.judge(() -> property.check(test));
    // Drawing inputs is work too, and counting it makes every loop here end.
    steps += test.evaluator().steps() + test.generators().choices().made().picks().size();
    return judgment;
  }
}
