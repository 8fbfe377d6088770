package dev.opsis.proofs.theorems;

import static java.util.Objects.requireNonNull;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.KernelClaim;
import dev.opsis.proofs.generators.RuleCase;
import dev.opsis.proofs.internal.Meaning;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Constructor;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.IllTypedException;
import dev.opsis.typing.Kernel;
import dev.opsis.typing.Kind;
import java.util.List;
import java.util.Optional;

/**
 * The kernel derives the conclusion of a T-, K- or DT-rule exactly when the premises hold: it
 * accepts each instance of the rule, and rejects it once any one premise is broken.
 */
public final class Inversion implements Theorem<RuleCase> {
  @Override
  public Generator<RuleCase> cases() {
    return RuleCase::generate;
  }

  @Override
  public Verdict check(RuleCase subject, Trial trial) {
    for (KernelClaim broken : subject.broken()) {
      Violation.unless(
          rejection(broken, subject, trial).isPresent(),
          () -> "the kernel accepts this, though a premise fails:\n" + broken);
    }
    rejection(subject.sound(), subject, trial)
        .ifPresent(
            reason -> {
              throw new Violation("the kernel rejects it: " + reason);
            });
    return concludes(subject, trial);
  }

  @Override
  public int share() {
    return 24;
  }

  private static Optional<String> rejection(KernelClaim claim, RuleCase subject, Trial trial) {
    try {
      if (claim instanceof KernelClaim.HasType typing) {
        trial.kernel(subject.library()).typeOf(typing.term(), typing.mode());
      } else if (claim instanceof KernelClaim.HasKind kinding) {
        trial.kernel(subject.library()).kindOf(kinding.type());
      } else {
        Definition.Data first =
            new Definition.Data(
                "first", List.of(new Constructor("First", "first", 0, List.of())), 0);
        trial
            .calculus()
            .kernel(new Program(List.of(first, ((KernelClaim.IsProgram) claim).definition())))
            .checkProgram();
      }
      return Optional.empty();
    } catch (IllTypedException e) {
      return Optional.of(requireNonNull(e.getMessage()));
    }
  }

  private static Verdict concludes(RuleCase subject, Trial trial) {
    Kernel kernel = trial.kernel(subject.library());
    if (subject.sound() instanceof KernelClaim.HasKind claim) {
      Kind kind = kernel.kindOf(claim.type());
      Violation.unless(kind == claim.kind(), () -> "the kernel gives it the kind " + kind);
    } else if (subject.sound() instanceof KernelClaim.HasType claim) {
      Term type = kernel.typeOf(claim.term(), claim.mode());
      Meaning meaning = new Meaning(trial.interpreter(kernel.program()), subject.seed());
      try {
        Violation.unless(
            kernel.equivalent(type, claim.type()) && meaning.sameType(type, claim.type()),
            () -> "the kernel gives it the type " + Printer.plain(type));
      } catch (Meaning.Unsettled e) {
        return Verdict.OUT_OF_FUEL;
      }
    }
    return Verdict.HELD;
  }
}
