package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.TermCase;
import dev.opsis.proofs.internal.Edits;
import dev.opsis.proofs.internal.Meaning;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.IllTypedException;
import dev.opsis.typing.Kernel;
import dev.opsis.typing.Kind;
import dev.opsis.typing.Mode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * If the kernel gives a closed term a type, then the type has the kind that the kernel says, the
 * term runs to a value of that type, and in safe code the run hides its secrets. Running decides
 * each of these, so a fault in the kernel cannot excuse itself. A case tries a term and small edits
 * of it.
 */
public final class SemanticSoundness implements Theorem<TermCase> {
  private static final int EDITS = 12;

  @Override
  public Generator<TermCase> cases() {
    return TermCase::safeOrLeaky;
  }

  @Override
  public Verdict check(TermCase subject, Trial trial) {
    return trial.isWellTyped(subject)
        ? inhabitsItsTypeAsDoAcceptedEdits(subject, trial)
        : Verdict.DISCARDED;
  }

  @Override
  public int share() {
    return 6;
  }

  static Verdict inhabitsItsTypeAsDoAcceptedEdits(TermCase subject, Trial trial) {
    for (Term term :
        new Edits(subject.library().program(), List.of(), subject.seed())
            .of(subject.term(), EDITS)) {
      TermCase edited = new TermCase(subject.library(), term, subject.mode(), subject.seed());
      if (trial.isWellTyped(edited)
          && inhabitsItsType(edited, trial) == Verdict.HELD
          && edited.mode() == Mode.SAFE) {
        Obliviousness.runsLikeItsPartner(edited, trial);
      }
    }
    return inhabitsItsType(subject, trial);
  }

  private static Verdict inhabitsItsType(TermCase subject, Trial trial) {
    Kernel kernel = trial.kernel(subject.library());
    Meaning meaning = new Meaning(trial.interpreter(kernel.program()), subject.seed());
    Term type = kernel.typeOf(subject.term(), subject.mode());
    Supplier<String> accepted =
        () ->
            "the kernel accepts "
                + Printer.plain(subject.term())
                + "\nat the type "
                + Printer.plain(type);
    try {
      Kind kind = kernel.kindOf(type);
      Violation.unless(
          meaning.kind(type).equals(Optional.of(kind)),
          () -> accepted.get() + ", which does not have the kind " + kind);
      Violation.unless(
          meaning.inhabits(subject.term(), type),
          () -> accepted.get() + ", but it runs to no value of that type");
      return Verdict.HELD;
    } catch (IllTypedException e) {
      throw new Violation(accepted.get() + ", which has no kind: " + e.getMessage());
    } catch (Meaning.Unsettled e) {
      return Verdict.OUT_OF_FUEL;
    }
  }
}
