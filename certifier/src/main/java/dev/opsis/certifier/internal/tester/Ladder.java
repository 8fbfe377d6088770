package dev.opsis.certifier.internal.tester;

import com.google.common.math.LongMath;
import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.sampling.Domain;
import dev.opsis.logrel.sampling.RecordedChoices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tests a claim at given sizes, in ascending order. It climbs to each by doubling, and stops where
 * the cost so far says that the next size is out of reach, as it soon is for a full tree.
 */
final class Ladder {
  /** The first inputs each take the size alone, while the others stay small. */
  private static final int SINGLED_OUT = 4;

  private static final int SMALL = 4;
  private static final int FEWEST_PASSES = 4;
  private static final int MOST_ATTEMPTS = 32;

  /** A size is tried again and again until it has had this many steps. */
  private static final long STEPS_PER_SIZE = 60_000;

  /** A case may take this many times the steps that were foreseen for it. */
  private static final int SLACK = 16;

  private final CaseRunner runner;
  private final Domain domain;
  private final SplittableRandom seeds;
  private final Consumer<CaseRunner.Run> record;
  private final long fuel;
  private final long mostFuel;
  private final long limit;
  private int countsTaken;
  private OptionalLong outOfReach = OptionalLong.empty();
  private CaseRunner.@Nullable Run failure;

  /**
   * A case gets from {@code fuel} to {@code mostFuel} steps, and all together get {@code budget}.
   */
  Ladder(
      CaseRunner runner,
      Domain domain,
      SplittableRandom seeds,
      Consumer<CaseRunner.Run> record,
      long fuel,
      long mostFuel,
      long budget) {
    this.runner = runner;
    this.domain = domain;
    this.seeds = seeds;
    this.record = record;
    this.fuel = fuel;
    this.mostFuel = mostFuel;
    this.limit = LongMath.saturatedAdd(runner.steps(), budget);
  }

  /** The least size that some input could not be given. */
  OptionalLong outOfReach() {
    return outOfReach;
  }

  /** A failing case, if there is one. */
  Optional<CaseRunner.Run> climb(NavigableSet<Long> sizes) {
    OptionalLong together = climb(sizes, Collections::singletonList);
    int inputs = Math.min(countsTaken, SINGLED_OUT);
    if (inputs == 1) {
      outOfReach = together;
    }
    for (int i = 0; inputs > 1 && i < inputs && failure == null; i++) {
      int input = i;
      climb(sizes, size -> alone(input, size))
          .ifPresent(size -> outOfReach = OptionalLong.of(Math.min(size, outOfReach.orElse(size))));
    }
    return Optional.ofNullable(failure);
  }

  /** A failing case among those with exactly these counts, if there is one. */
  Optional<CaseRunner.Run> at(List<Long> counts) {
    measure(() -> counts, mostFuel);
    return Optional.ofNullable(failure);
  }

  /** Returns the first size that it could not reach. */
  private OptionalLong climb(NavigableSet<Long> sizes, LongFunction<List<Long>> counts) {
    TreeMap<Long, Long> costs = new TreeMap<>();
    for (long target : sizes) {
      while (costs.isEmpty() || costs.lastKey() < target) {
        long size = Math.min(target, costs.isEmpty() ? 2 : 2 * costs.lastKey());
        if (foreseen(costs, target) > Math.min(mostFuel, limit - runner.steps())) {
          return OptionalLong.of(target);
        }
        long allowed = Math.min(mostFuel, Math.max(fuel, (long) (SLACK * foreseen(costs, size))));
        OptionalLong cost = measure(() -> counts.apply(size), allowed);
        if (failure != null || (countsTaken == 0 && cost.isPresent())) {
          return OptionalLong.empty();
        } else if (cost.isEmpty()) {
          return OptionalLong.of(target);
        }
        costs.put(size, cost.getAsLong());
      }
    }
    return OptionalLong.empty();
  }

  /** The cost at a size, if it grows as the power of the size that it has lately. */
  private static double foreseen(NavigableMap<Long, Long> costs, long size) {
    Map.Entry<Long, Long> last = costs.lastEntry();
    Map.Entry<Long, Long> earlier = last == null ? null : costs.floorEntry(last.getKey() / 2);
    // Small sizes say too little of the growth.
    if (earlier == null || earlier.getKey() < SMALL) {
      return 0;
    }
    double power =
        Math.log((double) last.getValue() / earlier.getValue())
            / Math.log((double) last.getKey() / earlier.getKey());
    return last.getValue() * Math.pow((double) size / last.getKey(), Math.max(1, power));
  }

  /** Runs some cases, and returns the cost of the dearest; empty if they are too large to end. */
  private OptionalLong measure(Supplier<List<Long>> counts, long allowed) {
    long start = runner.steps();
    long dearest = 0;
    int passes = 0;
    for (int i = 0;
        i < MOST_ATTEMPTS
            && runner.steps() < limit
            && (passes < FEWEST_PASSES || runner.steps() - start < STEPS_PER_SIZE);
        i++) {
      RecordedChoices choices = RecordedChoices.stretched(seeds.nextLong(), counts.get());
      CaseRunner.Run run = runner.run(choices, domain, allowed);
      record.accept(run);
      countsTaken = Math.max(countsTaken, choices.countsTaken());
      passes += run.holds() ? 1 : 0;
      if (run.fails()) {
        failure = run;
        break;
      } else if (run.judgment() instanceof Judgment.Unfinished) {
        return OptionalLong.empty();
      } else if (!run.isCutShort()) {
        dearest = Math.max(dearest, run.cost());
      }
    }
    return dearest == 0 ? OptionalLong.empty() : OptionalLong.of(dearest);
  }

  private List<Long> alone(int input, long size) {
    List<Long> counts = new ArrayList<>();
    for (int i = 0; i <= SINGLED_OUT; i++) {
      counts.add(i == input ? size : seeds.nextInt(SMALL));
    }
    return counts;
  }
}
