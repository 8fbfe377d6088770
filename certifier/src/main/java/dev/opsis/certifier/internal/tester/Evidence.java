package dev.opsis.certifier.internal.tester;

import dev.opsis.certifier.Obligation;
import dev.opsis.certifier.internal.duties.Outcomes;
import dev.opsis.logrel.Judgment;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Ctor;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What the cases of one obligation have shown so far, and whether that is enough. */
public final class Evidence {
  private final int enough;
  private final long cheap;

  /** For each distinct input that counted, its size in each {@link #spreads spread}. */
  private final Map<Long, Map<String, Long>> distinct = new HashMap<>();

  private final Map<String, Spread> spreads = new LinkedHashMap<>();
  private final List<String> unreached;
  private int passes;
  private int sampled;
  private int repeats;
  private int unmet;
  private int unfinished;
  private int skipped;
  private long dearest;
  private boolean smallUnfinished;
  private boolean anyCutShort;
  private OptionalLong outOfReach = OptionalLong.empty();
  private @Nullable Outcome lastUnfinished;
  private @Nullable Outcome owed;
  private @Nullable Term outside;
  private @Nullable String bottomless;

  /** It wants {@code enough} cases. One of at most {@code cheap} steps is far from any limit. */
  Evidence(List<String> landmarks, int enough, long cheap) {
    this.unreached = new ArrayList<>(landmarks);
    this.enough = enough;
    this.cheap = cheap;
  }

  /** Counts a case. A small one whose conclusion has no value cannot be put down to its size. */
  void add(CaseRunner.Run run, boolean isSmall) {
    unreached.removeAll(run.test().reached());
    Judgment judgment = run.judgment();
    if (run.holds() || run.fails()) {
      passes++;
      dearest = Math.max(dearest, run.cost());
      long inputs =
          run.test().shown().values().stream()
              .mapToLong(Spread::fingerprint)
              .reduce(0, Spread::mix);
      boolean isRepeat = distinct.put(inputs, spread(run, true)) != null;
      // Enumeration repeats each input under several paddings, which says nothing of how many
      // exist.
      boolean isRandom = !isSmall && !run.test().generators().choices().isStretched();
      sampled += isRandom ? 1 : 0;
      repeats += isRandom && isRepeat ? 1 : 0;
    } else if (judgment instanceof Judgment.Unfinished ending) {
      unfinished++;
      smallUnfinished |= isSmall;
      lastUnfinished = ending.outcome();
    } else if (judgment instanceof Judgment.OutsideDomain view) {
      skipped++;
      outside =
          outside == null || (isSmall && run.isCutShort() && !anyCutShort) ? view.type() : outside;
    } else {
      unmet++;
    }
    if (run.isCutShort()) {
      anyCutShort = true;
      spread(run, false);
    }
  }

  /** On a small case, with all the fuel that there is, the conclusion had no value. */
  void addOwed(Outcome outcome) {
    owed = outcome;
  }

  /** On a small case the instance gave a view at which nothing can be concealed or checked. */
  void addBottomless(Term type, boolean isOnlyLarge) {
    bottomless =
        Printer.plain(type)
            + (isOnlyLarge
                ? " is too large to build; correct the view, or raise --fuel"
                : " does not normalise; correct the view, give the type a base case, or raise --fuel");
  }

  void addOutOfReach(OptionalLong size) {
    outOfReach = outOfReach.isPresent() ? outOfReach : size;
  }

  int passes() {
    return passes;
  }

  /** Whether more fuel might add to it. */
  boolean wantsFuel() {
    return anyCutShort || dearest > cheap;
  }

  boolean isBlocked() {
    return owed != null || bottomless != null;
  }

  /** Where random cases keep repeating and every small one ends, there are no more to find. */
  boolean isEnough() {
    boolean isExhausted = repeats >= enough && 2 * repeats >= sampled && !smallUnfinished;
    return (isExhausted || telling() >= enough) && starved().isEmpty();
  }

  public boolean isConclusive() {
    return isEnough() && !isBlocked();
  }

  public Obligation.Cases cases() {
    return new Obligation.Cases(distinct.size(), unmet, unfinished, skipped);
  }

  public String summary() {
    List<String> parts =
        new ArrayList<>(List.of(distinct.size() + (distinct.size() == 1 ? " case" : " cases")));
    if (unfinished > 0) {
      parts.add(unfinished + " unfinished");
    }
    if (skipped > 0) {
      parts.add(skipped + " skipped for their views");
    }
    return String.join(", ", parts)
        + (outOfReach.isEmpty()
            ? ""
            : "; size " + outOfReach.getAsLong() + " was too costly to test")
        + (unreached.isEmpty() ? "" : "; no case reached " + String.join(" or ", unreached));
  }

  /** Why the cases are not enough, and what to raise. */
  public String shortfall(Program program) {
    if (bottomless != null) {
      return "on a small case it gives a view at which " + bottomless;
    } else if (owed != null) {
      return "the conclusion has no value on a small case ("
          + Outcomes.describe(program, owed)
          + "); end the loop, or raise --fuel";
    }
    String few =
        passes > 0 && starved().isPresent()
            ? "only the smallest shapes of " + starved().get() + " ever ended: "
            : "only "
                + telling()
                + " of "
                + (passes + unmet + unfinished + skipped)
                + " cases counted: ";
    if (lastUnfinished != null) {
      return few
          + unfinished
          + " did not terminate ("
          + Outcomes.describe(program, lastUnfinished)
          + "); bound the recursion by public data, or raise --fuel";
    } else if (outside != null && skipped >= unmet) {
      return few
          + "in "
          + skipped
          + " a type such as "
          + Printer.plain(outside)
          + " does not normalise to a value of workable size; give it a base case, or raise --fuel";
    }
    return few + (unmet > 0 ? unmet + " missed the premise; " : "") + "raise --cases";
  }

  /**
   * The distinct cases, less those in which some one input has its smallest shape; at most enough.
   */
  private int telling() {
    int least = Math.min(enough, distinct.size());
    for (Map.Entry<String, Spread> spread : spreads.entrySet()) {
      int count = 0;
      for (Iterator<Map<String, Long>> cases = distinct.values().iterator();
          count < least && cases.hasNext(); ) {
        Long size = cases.next().get(spread.getKey());
        count += size != null && spread.getValue().isTrivial(size) ? 0 : 1;
      }
      least = count;
    }
    return least;
  }

  private Optional<String> starved() {
    return spreads.entrySet().stream()
        .filter(spread -> spread.getValue().isStarved(dearest <= cheap))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Notes the size of each input of a case, and of the largest type of each OADT in it. */
  private Map<String, Long> spread(CaseRunner.Run run, boolean hasEnded) {
    Map<String, Long> sizes = new LinkedHashMap<>();
    List<Term> types = new ArrayList<>(run.test().generators().views());
    if (run.judgment() instanceof Judgment.OutsideDomain view) {
      types = List.of(view.type());
    } else {
      run.test().shown().forEach((name, value) -> sizes.put(name, Spread.sizeOf(value)));
    }
    for (Term type : types) {
      if (type instanceof OadtApp app) {
        sizes.merge(app.oadt(), run.domain().cost(app), Math::max);
        if (app.view() instanceof Ctor ctor) {
          // One size, so it is starved only if no view with this constructor ever ends.
          spreads
              .computeIfAbsent(
                  app.oadt() + " at " + ctor.constructor().name(), name -> new Spread())
              .add(0, hasEnded);
        }
      }
    }
    sizes.forEach(
        (name, size) -> spreads.computeIfAbsent(name, key -> new Spread()).add(size, hasEnded));
    return sizes;
  }
}
