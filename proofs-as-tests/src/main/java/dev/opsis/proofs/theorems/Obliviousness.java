package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.TermCase;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Observer;
import dev.opsis.semantics.Padding;

/**
 * Well-typed terms that are indistinguishable (1) take the same number of steps, and (2) are still
 * indistinguishable after each, whatever the padding of either.
 */
public final class Obliviousness implements Theorem<TermCase> {
  @Override
  public Generator<TermCase> cases() {
    return TermCase::safe;
  }

  @Override
  public Verdict check(TermCase subject, Trial trial) {
    return trial.isWellTyped(subject) ? runsLikeItsPartner(subject, trial) : Verdict.DISCARDED;
  }

  static Verdict runsLikeItsPartner(TermCase subject, Trial trial) {
    Interpreter interpreter = trial.interpreter(trial.program(subject.library()));
    Trace trace = Trace.of(subject, trial);
    compare(trace, Trace.of(interpreter, subject.partner(), Padding.random(subject.seed() + 1)));
    return trace.verdict();
  }

  @Override
  public int share() {
    return 4;
  }

  static void compare(Trace one, Trace other) {
    int common = Math.min(one.terms().size(), other.terms().size());
    for (int step = 0; step < common; step++) {
      if (!Observer.indistinguishable(one.terms().get(step), other.terms().get(step))) {
        throw new Violation(
            "an observer tells these runs apart at step " + step + both(one, other, step));
      }
    }
    Violation.unless(
        one.terms().size() == other.terms().size(),
        () -> "only one of these runs takes step " + common + both(one, other, common));
  }

  private static String both(Trace one, Trace other, int end) {
    return ":\n" + one.show(end) + "\nand\n" + other.show(end);
  }
}
