package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.EqualityCase;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Term;

/**
 * The checker calls two open types or terms equal when they differ by reduction, unfolding, η for
 * pairs and functions, and the laws of arithmetic and comparison, at any positions.
 */
public final class CompletenessOfTypeEquality implements Theorem<EqualityCase> {
  @Override
  public Generator<EqualityCase> cases() {
    return EqualityCase::equal;
  }

  @Override
  public Verdict check(EqualityCase subject, Trial trial) {
    return subject.left().equals(subject.right())
        ? Verdict.DISCARDED
        : areCalledEqual(subject, trial);
  }

  @Override
  public int share() {
    return 12;
  }

  static Verdict areCalledEqual(EqualityCase subject, Trial trial) {
    TypeEquality equality = new TypeEquality(subject, trial);
    Term a = subject.left();
    Term b = subject.right();
    Violation.unless(
        equality.isWellFormed(a) && equality.isWellFormed(b),
        () -> "the kernel rejects one of these");
    Violation.unless(
        equality.callsEqual(a, b)
            && equality.callsEqual(b, a)
            && (subject.sort() != Base.STAR || equality.converts(a, b)),
        () -> "the checker does not call these equal");
    return Verdict.HELD;
  }
}
