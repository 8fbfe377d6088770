package dev.opsis.proofs.theorems;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.TermCase;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Machine;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Rule;
import dev.opsis.semantics.Step;

/**
 * The padding is the only choice in a run. With the same padding, the machine that keeps its
 * context takes the steps of the relation. With another, the run looks the same to an observer, and
 * ends in the same value unless it evaluates a {@code ~~}.
 */
public final class DeterminismUpToPadding implements Theorem<TermCase> {
  @Override
  public Generator<TermCase> cases() {
    return TermCase::safe;
  }

  @Override
  public Verdict check(TermCase subject, Trial trial) {
    Interpreter interpreter = trial.interpreter(trial.program(subject.library()));
    Trace trace = Trace.of(subject, trial);
    Machine machine = interpreter.start(subject.term(), Padding.random(subject.seed()));
    for (int i = 0; i < trace.rules().size(); i++) {
      Step step = machine.advance();
      if (step == null
          || step.rule() != trace.rules().get(i)
          || !machine.term().equals(trace.terms().get(i + 1))) {
        throw new Violation("the machine leaves this run at its last step:\n" + trace.show(i + 1));
      }
    }
    Trace other = Trace.of(interpreter, subject.term(), Padding.random(subject.seed() + 1));
    Obliviousness.compare(trace, other);
    Violation.unless(
        trace.verdict() == Verdict.OUT_OF_FUEL
            || trace.rules().contains(Rule.S_ARB)
            || trace.last().equals(other.last()),
        () ->
            "padding reaches the result:\n"
                + trace.show(Trace.FUEL)
                + "\nand\n"
                + other.show(Trace.FUEL));
    return trace.verdict();
  }

  @Override
  public int share() {
    return 2;
  }
}
