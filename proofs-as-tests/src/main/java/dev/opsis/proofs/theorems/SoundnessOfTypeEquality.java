package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.generators.EqualityCase;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.internal.Edits;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.IllTypedException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * When the checker calls two open types equal, they evaluate to the same type under every closing
 * substitution, and likewise two terms that a type could hold. A case holds its left side against
 * its right, against small edits of both, and against what the checker reduces them to.
 */
public final class SoundnessOfTypeEquality implements Theorem<EqualityCase> {
  private static final int EDITS = 8;

  @Override
  public Generator<EqualityCase> cases() {
    return EqualityCase::nearlyEqual;
  }

  @Override
  public Verdict check(EqualityCase subject, Trial trial) {
    believesNoFallacy(subject, trial);
    TypeEquality equality = new TypeEquality(subject, trial);
    List<Term> equal = calledEqualToTheLeft(subject, equality);
    return equal.isEmpty() ? Verdict.DISCARDED : evaluateLikeTheLeft(equal, subject, equality);
  }

  @Override
  public int share() {
    return 24;
  }

  /** A fallacy may happen to be true of the variables that it was given, so evaluation decides. */
  static void believesNoFallacy(EqualityCase subject, Trial trial) {
    Program program = subject.program(trial.program(subject.library()));
    for (EqualityCase fallacy : subject.fallacies()) {
      if (trial.calculus().kernel(program).equivalent(fallacy.left(), fallacy.right())) {
        new TypeEquality(fallacy, trial).evaluateAlike(fallacy.left(), fallacy.right());
      }
    }
  }

  static List<Term> calledEqualToTheLeft(EqualityCase subject, TypeEquality equality) {
    Term left = subject.left();
    if (!equality.isWellFormed(left)) {
      return List.of();
    }
    Edits edits =
        new Edits(equality.program(), List.copyOf(subject.variables().keySet()), subject.seed());
    Term reduced = equality.reduced(left);
    Set<Term> candidates =
        new LinkedHashSet<>(List.of(subject.right(), equality.reduced(subject.right())));
    candidates.addAll(edits.of(left, EDITS));
    candidates.addAll(edits.of(subject.right(), EDITS));
    candidates.addAll(edits.of(reduced, EDITS / 2));
    List<Term> equal = new ArrayList<>(List.of(reduced));
    for (Term other : candidates) {
      if (!other.equals(reduced)
          && equality.isWellFormed(other)
          && isCalledEqual(left, other, subject, equality)) {
        equal.add(other);
      }
    }
    equal.removeIf(left::equals);
    return equal;
  }

  static Verdict evaluateLikeTheLeft(
      List<Term> equal, EqualityCase subject, TypeEquality equality) {
    List<Verdict> verdicts =
        equal.stream().map(other -> equality.evaluateAlike(subject.left(), other)).toList();
    return verdicts.contains(Verdict.HELD) ? Verdict.HELD : Verdict.OUT_OF_FUEL;
  }

  private static boolean isCalledEqual(
      Term a, Term b, EqualityCase subject, TypeEquality equality) {
    try {
      return equality.callsEqual(a, b)
          || (subject.sort() == Base.STAR ? equality.converts(b, a) : equality.callsEqual(b, a));
    } catch (IllTypedException outOfFuel) {
      return false;
    }
  }
}
