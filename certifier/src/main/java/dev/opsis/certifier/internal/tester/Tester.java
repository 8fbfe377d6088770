package dev.opsis.certifier.internal.tester;

import com.google.common.math.LongMath;
import dev.opsis.certifier.Settings;
import dev.opsis.certifier.internal.duties.FailedCase;
import dev.opsis.certifier.laws.Claim;
import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.sampling.Domain;
import dev.opsis.logrel.sampling.Generators;
import dev.opsis.logrel.sampling.RecordedChoices;
import dev.opsis.logrel.sampling.Survey;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Outcome;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Tests one claim: every small case in order, then random larger ones, within a step budget. Where
 * that shows too little because cases are large, it goes on with more fuel.
 */
public final class Tester {
  private static final int ENUMERATED_SIZES = 4;

  /** The budget is this many steps for each case that is asked for. */
  private static final long STEPS_PER_CASE = 5_000;

  /** While too few cases count, the budget is at least the fuel of this many. */
  private static final int HARD_CASES = 4;

  /** A case that takes more than one part in this many of its fuel makes later views smaller. */
  private static final int EXPENSIVE_SHARE = 10;

  /** A case that takes less than one part in this many of its fuel is far from any limit. */
  private static final int CHEAP_SHARE = 200;

  /** In units of the fuel: what a case that must be large gets, its type, and all such cases. */
  private static final int LARGE_CASE = 32;

  private static final int LARGE_TYPE = 4;
  private static final int LARGE_BUDGET = 128;

  /**
   * How much is asked of testing.
   *
   * @param enough with fewer cases than this, finding no counterexample says too little
   * @param largest the size of the largest random cases
   * @param fuelShare a random case gets one part in this many of the fuel
   * @param typeShare of the fuel, one part in this many may go into building a type
   */
  public record Effort(int cases, int enough, int largest, int fuelShare, int typeShare) {
    /** Where testing is all that there is. */
    public static Effort full(Settings settings) {
      return new Effort(settings.cases(), 20, 10, 1, 20);
    }

    /** Where a proof covers every view, and testing only checks it and sees that runs end. */
    public static Effort brief(Settings settings) {
      return new Effort(Math.min(settings.cases(), 16), 6, 4, 8, 400);
    }
  }

  private final CaseRunner runner;
  private final Effort effort;
  private final long fuel;
  private final Domain domain;
  private final Domain large;
  private final Evidence evidence;
  private final SplittableRandom seeds;
  private int largest;
  private int attempts;

  public Tester(
      Claim claim, Interpreter interpreter, Survey survey, long fuel, Effort effort, long seed) {
    this.runner = new CaseRunner(claim, interpreter);
    this.effort = effort;
    this.fuel = fuel;
    this.domain = new Domain(survey, fuel / effort.typeShare());
    this.large = new Domain(survey, times(LARGE_TYPE));
    this.evidence = new Evidence(claim.landmarks(), effort.enough(), fuel / CHEAP_SHARE);
    this.seeds = new SplittableRandom(seed);
    this.largest = effort.largest();
  }

  public Evidence evidence() {
    return evidence;
  }

  /** The small cases and the random ones. Like the next methods, it gives the simplest failure. */
  public Optional<FailedCase> ordinary() {
    return enumerate().or(this::sample).map(this::shrink);
  }

  /** Goes on with small views and much fuel, if too few cases have ended. */
  public Optional<FailedCase> persevere() {
    return persevere(evidence::isEnough);
  }

  /** The same, until one case has ended. */
  public Optional<FailedCase> persevereForOne() {
    return persevere(() -> evidence.cases().checked() > 0);
  }

  private Optional<FailedCase> persevere(BooleanSupplier isDone) {
    long limit = LongMath.saturatedAdd(runner.steps(), times(LARGE_BUDGET));
    for (int i = 0;
        i < 10L * effort.enough()
            && runner.steps() < limit
            && evidence.wantsFuel()
            && !isDone.getAsBoolean()
            && !evidence.isBlocked()
            && effort.cases() >= effort.enough();
        i++) {
      List<Long> counts =
          seeds
              .longs(ENUMERATED_SIZES, i % 4 == 3 ? 0 : 1, 3 + i / effort.enough())
              .boxed()
              .toList();
      CaseRunner.Run run =
          runner.run(
              RecordedChoices.stretched(seeds.nextLong(), counts), large, times(LARGE_CASE / 2));
      evidence.add(run, false);
      if (run.fails()) {
        return Optional.of(shrink(run));
      } else if (run.judgment() instanceof Judgment.Unfinished) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Cases whose views and lengths are these sizes. */
  public Optional<FailedCase> atSizes(NavigableSet<Long> sizes) {
    Ladder ladder = ladder();
    Optional<FailedCase> failure = ladder.climb(sizes).map(this::shrink);
    evidence.addOutOfReach(ladder.outOfReach());
    return failure;
  }

  /** Cases whose views and lengths are, in order, the counts of one of these lists. */
  public Optional<FailedCase> atCounts(List<List<Long>> hints) {
    Ladder ladder = ladder();
    return hints.stream().map(ladder::at).flatMap(Optional::stream).findFirst().map(this::shrink);
  }

  /** A case that is cut short here was meant to be large, so it does not count against the rest. */
  private Ladder ladder() {
    return new Ladder(
        runner,
        large,
        seeds,
        run -> {
          if (!run.isCutShort()) {
            evidence.add(run, false);
          }
        },
        fuel,
        times(LARGE_CASE),
        times(LARGE_BUDGET));
  }

  /** Takes up to a third of the budget. */
  private Optional<CaseRunner.Run> enumerate() {
    for (int size = 0; size < ENUMERATED_SIZES; size++) {
      Optional<RecordedChoices> next = Optional.of(RecordedChoices.first(size));
      while (next.isPresent() && attempts < effort.cases() / 3 && runner.steps() < budget() / 3) {
        CaseRunner.Run run = confirmed(runner.run(next.get(), domain, fuel));
        count(run, true);
        if (run.fails()) {
          return Optional.of(run);
        }
        next = next.get().next();
      }
    }
    return Optional.empty();
  }

  private Optional<CaseRunner.Run> sample() {
    for (int i = 0;
        wantsCases() && attempts < 10L * effort.cases() && runner.steps() < budget();
        i++) {
      // Once enough cases count, a runaway one may not use up the budget of the rest.
      CaseRunner.Run run =
          runner.run(
              RecordedChoices.random(seeds.nextLong(), 1 + i % largest),
              domain,
              fuel / (evidence.isEnough() ? 4 : 1) / effort.fuelShare());
      count(run, false);
      if (run.fails()) {
        return Optional.of(run);
      }
    }
    return Optional.empty();
  }

  private boolean wantsCases() {
    return evidence.passes() < effort.cases()
        || (effort.cases() >= effort.enough() && !evidence.isEnough());
  }

  private long budget() {
    long usual =
        LongMath.saturatedMultiply(
            effort.cases() * STEPS_PER_CASE, Math.max(1, fuel / Settings.DEFAULT.fuel()));
    return evidence.isEnough() ? usual : Math.max(usual, times(HARD_CASES));
  }

  /**
   * A small case that lacks a value or a type which the claim promises gets a second run, with much
   * fuel.
   */
  private CaseRunner.Run confirmed(CaseRunner.Run run) {
    if (evidence.isBlocked()) {
      return run;
    }
    boolean lacksType =
        run.judgment() instanceof Judgment.OutsideDomain outside
            && run.test().derived().equals(Optional.of(outside.type()));
    if (!lacksType && !isOwed(run)) {
      return run;
    }
    RecordedChoices choices = run.test().generators().choices();
    CaseRunner.Run again =
        runner.run(
            RecordedChoices.replay(choices.made(), choices.size()),
            lacksType ? large : domain,
            times(LARGE_CASE / 2));
    if (again.judgment() instanceof Judgment.OutsideDomain outside) {
      evidence.addBottomless(outside.type(), large.cost(outside.type()) < Long.MAX_VALUE);
    } else if (isOwed(again)) {
      evidence.addOwed(((Judgment.Unfinished) again.judgment()).outcome());
    }
    return again;
  }

  private static boolean isOwed(CaseRunner.Run run) {
    return run.judgment() instanceof Judgment.Unfinished ending
        && ending.owed()
        && ending.outcome() instanceof Outcome.OutOfFuel;
  }

  private void count(CaseRunner.Run run, boolean isSmall) {
    attempts++;
    evidence.add(run, isSmall);
    Generators generators = run.test().generators();
    if (run.judgment() instanceof Judgment.Unfinished && generators.drewLargeNumber()) {
      domain.tameNumbers();
    } else if (run.cost() > fuel / EXPENSIVE_SHARE
        && !isSmall
        && !(run.judgment() instanceof Judgment.OutsideDomain)) {
      domain.narrow(generators.views());
      largest =
          generators.views().isEmpty()
              ? Math.max(1, Math.min(largest, generators.choices().size() - 1))
              : largest;
    }
  }

  private FailedCase shrink(CaseRunner.Run failed) {
    return runner.shrink(
        failed, Math.max(times(2), Math.min(times(LARGE_CASE), 40 * failed.cost())));
  }

  private long times(int cases) {
    return LongMath.saturatedMultiply(fuel, cases);
  }
}
