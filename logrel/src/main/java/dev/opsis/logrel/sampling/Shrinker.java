package dev.opsis.logrel.sampling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongFunction;

/** Finds a simpler failing case by editing its {@link Draws}. */
public final class Shrinker {
  private static final int LONGEST_CUT = 8;
  private static final int SHORTEST_CLEARED = 32;

  /** The first numbers of a case are its views and lengths. */
  private static final int LEADING = 8;

  private final Function<Draws, Optional<Draws>> fails;
  private final BooleanSupplier mayContinue;
  private final Set<Draws> tried = new HashSet<>();
  private Draws best;

  private Shrinker(
      Draws start, Function<Draws, Optional<Draws>> fails, BooleanSupplier mayContinue) {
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
  public static Draws shrink(
      Draws failing, Function<Draws, Optional<Draws>> fails, BooleanSupplier mayContinue) {
    Shrinker shrinker = new Shrinker(failing, fails, mayContinue);
    Draws before;
    do {
      before = shrinker.best;
      shrinker.simplifyParts();
      shrinker.lowerEach(LEADING);
      shrinker.clearRuns();
      shrinker.lowerEach(Integer.MAX_VALUE);
      shrinker.cutRuns();
      shrinker.lowerTwins();
    } while (!shrinker.best.equals(before));
    return shrinker.best;
  }

  /** The other passes edit the outermost numbers, which are all that a case without parts has. */
  private void simplifyParts() {
    boolean shrunk = true;
    while (shrunk && !best.parts().isEmpty()) {
      shrunk = best.simpler().stream().anyMatch(this::attempt);
    }
  }

  /** A large case has too many numbers to lower one by one, so long runs of them become 0 first. */
  private void clearRuns() {
    for (int length = best.picks().size() / 2; length >= SHORTEST_CLEARED; length /= 2) {
      for (int end = best.picks().size();
          end >= length && mayContinue.getAsBoolean();
          end = Math.min(end - length, best.picks().size())) {
        List<Long> cleared = new ArrayList<>(best.picks());
        Collections.fill(cleared.subList(end - length, end), 0L);
        attempt(cleared);
      }
    }
  }

  private void lowerEach(int count) {
    for (int i = 0; i < Math.min(count, best.picks().size()) && mayContinue.getAsBoolean(); i++) {
      int at = i;
      lower(best.picks().get(i), value -> edited(best.picks(), at, value));
    }
  }

  /** Equal numbers often have to stay equal. */
  private void lowerTwins() {
    for (long twin : new TreeSet<>(best.picks())) {
      List<Long> base = best.picks();
      if (mayContinue.getAsBoolean() && Collections.frequency(base, twin) > 1) {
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
      for (int start = best.picks().size() - length;
          start >= 0 && mayContinue.getAsBoolean();
          start = Math.min(start - 1, best.picks().size() - length)) {
        // Within a long run of equal numbers, each cut leaves what the next one does.
        if (start > LONGEST_CUT
            && best.picks().get(start - 1).equals(best.picks().get(start + length - 1))) {
          continue;
        }
        List<Long> cut = new ArrayList<>(best.picks());
        cut.subList(start, start + length).clear();
        boolean shrunk = attempt(cut);
        for (int i = 0; i < Math.min(start, LONGEST_CUT) && !shrunk; i++) {
          shrunk = cut.get(i) > 0 && attempt(edited(cut, i, cut.get(i) - 1));
        }
      }
    }
  }

  private boolean attempt(List<Long> picks) {
    return attempt(new Draws(picks, best.parts()));
  }

  private boolean attempt(Draws script) {
    if (!mayContinue.getAsBoolean() || !tried.add(script)) {
      return false;
    }
    Optional<Draws> simpler = fails.apply(script).filter(made -> made.isSimplerThan(best));
    simpler.ifPresent(made -> best = made);
    return simpler.isPresent();
  }

  private static List<Long> edited(List<Long> script, int index, long value) {
    List<Long> copy = new ArrayList<>(script);
    if (index < copy.size()) {
      copy.set(index, value);
    }
    return copy;
  }
}
