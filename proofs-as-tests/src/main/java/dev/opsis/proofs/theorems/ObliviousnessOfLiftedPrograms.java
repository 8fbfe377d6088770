package dev.opsis.proofs.theorems;

import dev.opsis.logrel.sampling.Evaluator;
import dev.opsis.logrel.sampling.Reached;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.ProgramCase;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Machine;
import dev.opsis.semantics.Observer;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Step;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.Term;
import java.util.function.Supplier;

/**
 * A lifted function takes the same steps, to indistinguishable results, on any two inputs with the
 * same views. The runs are far longer than those of {@link Obliviousness}, so it compares each
 * step's rule and redex by their forms alone.
 */
public final class ObliviousnessOfLiftedPrograms extends OnLiftedPrograms {
  private static final int FUEL = 100_000;

  @Override
  Verdict check(ProgramCase subject, Lifted lifted, Trial trial) {
    Program program = lifted.result().program();
    return CaseInputs.check(
        trial,
        subject,
        program,
        inputs ->
            lifted
                .goals()
                .forEach(
                    (name, goal) -> {
                      Term call = new Global(name);
                      for (Term type = goal.policy();
                          type instanceof Pi pi;
                          type = pi.codomain().body()) {
                        call = new App(call, inputs.generators().value(pi.domain()));
                      }
                      compare(trial.interpreter(program), call, subject.seed());
                    }));
  }

  @Override
  public int share() {
    return 2;
  }

  private static void compare(Interpreter interpreter, Term call, long seed) {
    Term partner = Observer.partner(call, Padding.random(~seed));
    Supplier<String> both = () -> ":\n" + Printer.plain(call) + "\n" + Printer.plain(partner);
    Machine one = interpreter.start(call, Padding.random(seed));
    Machine other = interpreter.start(partner, Padding.random(seed + 1));
    for (boolean running = true; running && one.steps() < FUEL; ) {
      Step a = one.advance();
      Step b = other.advance();
      running = a != null;
      Violation.unless(
          (a == null) == (b == null)
              && (a == null
                  || b == null
                  || (a.rule() == b.rule() && a.term().form() == b.term().form())),
          () -> "these runs part at step " + one.steps() + both.get());
    }
    if (!(one.outcome() instanceof Outcome.Value)) {
      throw new Reached(Evaluator.without(one.outcome(), call, PaddingChoice.Uniform.ZEROS, false));
    }
    Violation.unless(
        Observer.indistinguishable(one.term(), other.term()),
        () -> "an observer tells the results apart" + both.get());
  }
}
