package dev.opsis.typing.internal.equality;

import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Let;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Unit;

/**
 * Marks a branch of an {@code if} whose typing needs its condition, as {@code let _ = ((), taken)
 * in branch}. The mark is an ordinary term, so it survives substitution and needs no rule to run.
 * The kernel checks every other branch without facts.
 */
public final class FactMark {
  private FactMark() {}

  public static Term on(Term branch, boolean taken) {
    return new Let(value(taken), Scope.constant(branch));
  }

  public static boolean isOn(Term branch, boolean taken) {
    return branch instanceof Let let && let.value().equals(value(taken));
  }

  private static Term value(boolean taken) {
    return new Pair(Unit.VALUE, new BoolLit(taken));
  }
}
