package dev.opsis.logrel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongFunction;

/** Finds a simpler failing case by editing the decisions of {@link Choices}. */
public final class Shrinker {
  private static final int LONGEST_CUT = 8;

  private final Function<List<Long>, Optional<List<Long>>> fails;
  private final BooleanSupplier mayContinue;
  private final Set<List<Long>> tried = new HashSet<>();
  private List<Long> best;

  private Shrinker(
      List<Long> start,
      Function<List<Long>, Optional<List<Long>>> fails,
      BooleanSupplier mayContinue) {
    this.best = start;
    this.fails = fails;
    this.mayContinue = mayContinue;
  }

  /**
   * The simplest failing decisions that it finds.
   *
   * @param fails replays a script, and gives the decisions that were made if the case still fails
   * @param mayContinue the budget, which is asked before each replay
   */
  public static List<Long> shrink(
      List<Long> failing,
      Function<List<Long>, Optional<List<Long>>> fails,
      BooleanSupplier mayContinue) {
    Shrinker shrinker = new Shrinker(failing, fails, mayContinue);
    List<Long> before;
    do {
      before = shrinker.best;
      shrinker.lowerEach();
      shrinker.cutRuns();
      shrinker.lowerTwins();
    } while (!shrinker.best.equals(before));
    return shrinker.best;
  }

  private void lowerEach() {
    for (int i = 0; i < best.size(); i++) {
      int at = i;
      lower(best.get(i), value -> edited(best, at, value));
    }
  }

  /** Equal numbers often have to stay equal. */
  private void lowerTwins() {
    for (long twin : new TreeSet<>(best)) {
      List<Long> base = best;
      if (Collections.frequency(base, twin) > 1) {
        lower(twin, value -> base.stream().map(n -> n == twin ? value : n).toList());
      }
    }
  }

  /** Tries the smallest values one by one, since failure need not be monotone, then bisects. */
  private void lower(long from, LongFunction<List<Long>> withValue) {
    long low = 0;
    for (; low < Math.min(from, 4); low++) {
      if (attempt(withValue.apply(low))) {
        return;
      }
    }
    for (long high = from; low < high; ) {
      long middle = low + (high - low) / 2;
      if (attempt(withValue.apply(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
  }

  /**
   * Removes a run of decisions, alone or together with one unit of a length that came before it.
   */
  private void cutRuns() {
    for (int length = LONGEST_CUT; length > 0; length--) {
      for (int start = best.size() - length;
          start >= 0 && mayContinue.getAsBoolean();
          start = Math.min(start - 1, best.size() - length)) {
        List<Long> cut = new ArrayList<>(best);
        cut.subList(start, start + length).clear();
        boolean shrunk = attempt(cut);
        for (int i = 0; i < Math.min(start, LONGEST_CUT) && !shrunk; i++) {
          shrunk = cut.get(i) > 0 && attempt(edited(cut, i, cut.get(i) - 1));
        }
      }
    }
  }

  private boolean attempt(List<Long> script) {
    if (!mayContinue.getAsBoolean() || !tried.add(script)) {
      return false;
    }
    Optional<List<Long>> simpler = fails.apply(script).filter(this::isSimpler);
    simpler.ifPresent(made -> best = made);
    return simpler.isPresent();
  }

  /** Shorter first, then lexicographic, which is a well-order, so shrinking ends. */
  private boolean isSimpler(List<Long> other) {
    return other.size() != best.size()
        ? other.size() < best.size()
        : Arrays.compare(other.toArray(Long[]::new), best.toArray(Long[]::new)) < 0;
  }

  private static List<Long> edited(List<Long> script, int index, long value) {
    List<Long> copy = new ArrayList<>(script);
    if (index < copy.size()) {
      copy.set(index, value);
    }
    return copy;
  }
}
