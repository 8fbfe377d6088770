package dev.opsis.proofs.tape;

import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Machine;
import dev.opsis.semantics.Observer;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Step;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.Mode;
import java.util.Optional;

/**
 * A leaky program with an oblivious result takes indistinguishable steps on any two sets of
 * secrets, and ends in the value that the paper's rules reach by leaking. It is false of the
 * paper's own calculus.
 */
public final class LeaksAreRepaired implements Theorem<TapeCase> {
  private static final int FUEL = 3_000;

  @Override
  public Generator<TapeCase> cases() {
    return TapeCase::generate;
  }

  @Override
  public Verdict check(TapeCase subject, Trial trial) {
    Program program = subject.functions().program(trial.program(subject.functions().library()));
    trial.calculus().kernel(program).typeOf(subject.call(), Mode.LEAKY);
    Interpreter interpreter = trial.interpreter(program);
    Machine one = interpreter.start(subject.call(), Padding.ZEROS);
    Machine other =
        interpreter.start(
            Observer.partner(subject.call(), Padding.random(subject.seed())),
            Padding.random(~subject.seed()));
    for (boolean running = true; running && one.steps() < FUEL; ) {
      Step a = one.advance();
      Step b = other.advance();
      running = a != null;
      Violation.unless(
          (a == null) == (b == null)
              && (a == null || b == null || Observer.indistinguishable(a.term(), b.term())),
          () ->
              "an observer tells these steps apart:\n"
                  + Printer.plain(one.redex())
                  + "\n"
                  + Printer.plain(other.redex()));
    }
    Outcome outcome = one.outcome();
    if (outcome instanceof Outcome.OutOfFuel) {
      return Verdict.OUT_OF_FUEL;
    }
    Optional<Term> expected =
        new Interpreter(program).run(subject.call(), Padding.ZEROS, 100L * FUEL).result();
    Violation.unless(
        expected.isPresent() && outcome.result().equals(expected),
        () ->
            "it ends in "
                + Printer.plain(one.term())
                + ", and not in "
                + expected.map(Printer::plain).orElse("a value"));
    return Verdict.HELD;
  }
}
