package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.EffortCase;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.typing.IllTypedException;
import dev.opsis.typing.Kernel;

/**
 * The checker answers every question of equality. It settles a long countdown, many branches and
 * twelve nested ones within its limits, and says that it ran out on a loop or an overflow.
 */
public final class TypeEqualityIsBounded implements Theorem<EffortCase> {
  @Override
  public Generator<EffortCase> cases() {
    return EffortCase::generate;
  }

  @Override
  public Verdict check(EffortCase subject, Trial trial) {
    EffortCase.Answer answer = answer(trial.calculus().kernel(subject.program()), subject);
    Violation.unless(
        answer == subject.answer(),
        () -> "the answer is " + answer + ", and not " + subject.answer());
    return Verdict.HELD;
  }

  private static EffortCase.Answer answer(Kernel kernel, EffortCase subject) {
    try {
      return kernel.equivalent(subject.left(), subject.right())
          ? EffortCase.Answer.EQUAL
          : EffortCase.Answer.NOT_SHOWN_EQUAL;
    } catch (IllTypedException outOfFuel) {
      return EffortCase.Answer.OUT_OF_FUEL;
    }
  }
}
