package dev.opsis.proofs.theorems;

import dev.opsis.logrel.Judgment;
import dev.opsis.logrel.Related;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.TypeCase;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * A pair in E_n is in E_m for every m ≤ n, and every pair is in E_0 and V_0. The pairs tried are
 * related or not, and their target takes some steps, so the index decides.
 */
public final class AntiMonotonicity extends OnTypes {
  private static final List<Long> INDICES =
      List.of(CaseInputs.EVERY_INDEX, 9L, 5L, 4L, 3L, 2L, 1L, 0L);

  @Override
  public Verdict check(TypeCase subject, Trial trial) {
    List<Boolean> related = new ArrayList<>();
    for (long n : INDICES) {
      // One seed gives each index the same pair, and the same arguments for it.
      Verdict verdict =
          CaseInputs.check(trial, subject, inputs -> related.add(holds(n, subject, inputs)));
      if (verdict != Verdict.HELD) {
        return verdict;
      }
    }
    Violation.unless(
        related.lastIndexOf(false) < related.indexOf(true),
        () -> "at the indices " + INDICES + " one pair is related as " + related);
    return Verdict.HELD;
  }

  private static boolean holds(long n, TypeCase subject, CaseInputs inputs) {
    Related first = inputs.related(subject.theta());
    Related second = subject.seed() % 2 == 0 ? first : inputs.related(subject.theta());
    Related values = new Related(first.source(), second.target());
    Violation.unless(
        inputs.relation().values(0, subject.theta(), values) instanceof Judgment.Holds,
        () -> "V_0 leaves out " + CaseInputs.show(values));
    Term delayed =
        new App(Terms.lam("x", subject.theta(), x -> Terms.let("y", x, y -> y)), second.target());
    return inputs.areRelated(n, subject.theta(), new Related(first.source(), delayed));
  }
}
