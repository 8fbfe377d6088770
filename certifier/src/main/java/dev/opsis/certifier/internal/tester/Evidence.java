package dev.opsis.certifier.internal.tester;

import dev.opsis.certifier.Obligation;
import dev.opsis.certifier.internal.duties.Outcomes;
import dev.opsis.certifier.laws.TestCase;
import dev.opsis.logrel.Judgment;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the cases of one obligation have shown so far, and whether that is enough. */
public final class Evidence {
  /** With fewer cases than this, finding no counterexample says too little. */
  private static final int ENOUGH = 20;

  private final Set<List<Term>> distinct = new HashSet<>();
  private final List<String> unreached;
  private int passes;
  private int unmet;
  private int unfinished;
  private int skipped;
  private boolean smallUnfinished;
  private @Nullable Outcome lastUnfinished;
  private @Nullable Outcome owed;
  private @Nullable Term outside;
  private @Nullable Term bottomless;

  public Evidence(List<String> landmarks) {
    this.unreached = new ArrayList<>(landmarks);
  }

  /** Counts a case. A small one whose conclusion has no value cannot be put down to its size. */
  public void add(Judgment judgment, TestCase test, boolean isSmall) {
    unreached.removeAll(test.reached());
    if (judgment instanceof Judgment.Holds || judgment instanceof Judgment.Fails) {
      passes++;
      distinct.add(List.copyOf(test.shown().values()));
    } else if (judgment instanceof Judgment.Unfinished run) {
      unfinished++;
      smallUnfinished |= isSmall;
      lastUnfinished = run.outcome();
      owed =
          isSmall && run.owed() && run.outcome() instanceof Outcome.OutOfFuel
              ? run.outcome()
              : owed;
    } else if (judgment instanceof Judgment.OutsideDomain view) {
      skipped++;
      outside = outside == null ? view.type() : outside;
    } else {
      unmet++;
    }
  }

  /** On a small case the instance gave a view at which nothing can be concealed or checked. */
  public void addBottomless(Term type) {
    bottomless = bottomless == null ? type : bottomless;
  }

  public int passes() {
    return passes;
  }

  /** Repeats count where every small case ends, since there are then no more inputs to find. */
  public boolean isEnough() {
    return distinct.size() >= ENOUGH || (passes >= ENOUGH && !smallUnfinished);
  }

  public boolean isConclusive() {
    return isEnough() && owed == null && bottomless == null;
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
        + (unreached.isEmpty() ? "" : "; no case reached " + String.join(" or ", unreached));
  }

  /** Why the cases are not enough, and what to raise. */
  public String shortfall(Program program) {
    if (bottomless != null) {
      return "on a small case it gives a view at which "
          + Printer.plain(bottomless)
          + " does not normalise; correct the view, or give the type a base case";
    } else if (owed != null) {
      return "the conclusion has no value on a small case ("
          + Outcomes.describe(program, owed)
          + "); end the loop, or raise --fuel";
    }
    String few =
        "only "
            + distinct.size()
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
}
