package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.TermCase;

/** A closed, well-typed term is a value or takes a step, and so is every term that it reaches. */
public final class Progress implements Theorem<TermCase> {
  @Override
  public Generator<TermCase> cases() {
    return TermCase::safeOrLeaky;
  }

  @Override
  public Verdict check(TermCase subject, Trial trial) {
    return trial.isWellTyped(subject) ? endsInAValue(subject, trial) : Verdict.DISCARDED;
  }

  static Verdict endsInAValue(TermCase subject, Trial trial) {
    Trace trace = Trace.of(subject, trial);
    Violation.unless(
        trace.last().isValue() || trace.verdict() == Verdict.OUT_OF_FUEL,
        () -> "it gets stuck:\n" + trace.show(Trace.FUEL));
    return trace.verdict();
  }

  @Override
  public int share() {
    return 4;
  }
}
