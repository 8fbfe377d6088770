package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.TermCase;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.IllTypedException;
import dev.opsis.typing.Kernel;

/** Every step keeps the type of a closed term. */
public final class Preservation implements Theorem<TermCase> {
  @Override
  public Generator<TermCase> cases() {
    return TermCase::safeOrLeaky;
  }

  @Override
  public Verdict check(TermCase subject, Trial trial) {
    return trial.isWellTyped(subject) ? keepsItsType(subject, trial) : Verdict.DISCARDED;
  }

  static Verdict keepsItsType(TermCase subject, Trial trial) {
    Kernel kernel = trial.kernel(subject.library());
    Term type = kernel.typeOf(subject.term(), subject.mode());
    Trace trace = Trace.of(subject, trial);
    for (int step = 1; step < trace.terms().size(); step++) {
      String fault;
      try {
        Term after = kernel.typeOf(trace.terms().get(step), subject.mode());
        fault = kernel.equivalent(type, after) ? null : "it is " + Printer.plain(after);
      } catch (IllTypedException e) {
        fault = e.getMessage();
      }
      if (fault != null) {
        throw new Violation(
            "the type %s is lost; %s\n%s".formatted(Printer.plain(type), fault, trace.show(step)));
      }
    }
    return trace.verdict();
  }

  @Override
  public int share() {
    return 4;
  }
}
