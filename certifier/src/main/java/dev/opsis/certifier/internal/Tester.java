package dev.opsis.certifier.internal;

import com.google.common.math.LongMath;
import dev.opsis.certifier.Settings;
import dev.opsis.certifier.internal.prover.Prover;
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
final class Tester {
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

  private final Duty.Property property;
  private final Interpreter interpreter;
  private final Settings settings;
  private final Domain domain;
  private final Tally tally;
  private final int wanted;
  private int largest = MAX_SIZE;
  private int attempts;
  private long steps;

  Tester(Duty.Property property, Interpreter interpreter, Survey survey, Settings settings) {
    this.property = property;
    this.interpreter = interpreter;
    this.settings = settings;
    this.domain = new Domain(survey, settings.fuel() / TYPE_SHARE);
    this.tally = new Tally(property.landmarks());
    this.wanted = settings.cases();
  }

  Tally tally() {
    return tally;
  }

  /** The simplest failure that it finds. */
  Optional<Failure> run(long seed) {
    return enumerate().or(() -> sample(new SplittableRandom(seed))).map(this::shrink);
  }

  /** Takes up to a third of the budget. */
  private Optional<Failure> enumerate() {
    for (int size = 0; size < ENUMERATED_SIZES; size++) {
      Optional<RecordedChoices> next = Optional.of(RecordedChoices.first(size));
      while (next.isPresent() && attempts < wanted / 3 && steps < budget() / 3) {
        Optional<Failure> failure = count(next.get(), true);
        if (failure.isPresent()) {
          return failure;
        }
        next = next.get().next();
      }
    }
    return Optional.empty();
  }

  private Optional<Failure> sample(SplittableRandom seeds) {
    for (int i = 0; tally.passes() < wanted && attempts < 10L * wanted && steps < budget(); i++) {
      Optional<Failure> failure =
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

  private Optional<Failure> count(RecordedChoices choices, boolean isSmall) {
    // Once enough cases count, a runaway one may not use up the budget of the rest.
    long fuel = isSmall || !tally.isEnough() ? settings.fuel() : settings.fuel() / 4;
    Trial trial = trial(choices, fuel);
    Judgment judgment = judge(trial);
    attempts++;
    tally.add(judgment, trial, isSmall);
    if (isSmall && judgment instanceof Judgment.OutsideDomain) {
      trial
          .derived()
          .filter(type -> Prover.isBottomless(interpreter.program(), type))
          .ifPresent(tally::addBottomless);
    }
    if (judgment instanceof Judgment.Fails fails) {
      return Optional.of(new Failure(trial, fails));
    } else if (judgment instanceof Judgment.Unfinished && trial.generators().drewLargeNumber()) {
      domain.tameNumbers();
    } else if (trial.evaluator().steps() > settings.fuel() / EXPENSIVE_SHARE && !isSmall) {
      domain.narrow(trial.generators().views());
      largest =
          trial.generators().views().isEmpty()
              ? Math.max(1, Math.min(largest, choices.size() - 1))
              : largest;
    }
    return Optional.empty();
  }

  private Failure shrink(Failure found) {
    RecordedChoices original = found.trial().generators().choices();
    long limit = LongMath.saturatedAdd(steps, budget());

    Function<Draws, Optional<Failure>> replay =
        script -> {
          Trial trial = trial(RecordedChoices.replay(script, original.size()), settings.fuel());
          return judge(trial) instanceof Judgment.Fails fails
              ? Optional.of(new Failure(trial, fails))
              : Optional.empty();
        };
    Draws simplest =
        Shrinker.shrink(
            original.made(),
            script ->
                replay.apply(script).map(failure -> failure.trial().generators().choices().made()),
            () -> steps < limit);
    return replay.apply(simplest).orElse(found);
  }

  private Trial trial(RecordedChoices choices, long fuel) {
    return new Trial(domain, choices, new Evaluator(interpreter, fuel));
  }

  private Judgment judge(Trial trial) {
    Judgment judgment = Reached.judge(() -> property.check(trial));
    // Drawing inputs is work too, and counting it makes every loop here end.
    steps += trial.evaluator().steps() + trial.generators().choices().made().picks().size();
    return judgment;
  }
}
