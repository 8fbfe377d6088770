package dev.opsis.proofs.theorems;

import dev.opsis.logrel.Related;
import dev.opsis.logrel.sampling.Reveal;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.ProgramCase;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.Optimisation;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * A lifted function gives the same result on the runtime as on the interpreter. Half the cases have
 * every optimisation, and the others a random set of them.
 */
public final class RuntimeAgreesWithInterpreter extends OnLiftedPrograms {
  private static final int INPUTS = 3;

  @Override
  public Generator<ProgramCase> cases() {
    return ProgramCase::firstOrder;
  }

  @Override
  Verdict check(ProgramCase subject, Lifted lifted, Trial trial) {
    Program program = lifted.result().program();
    Pipeline pipeline = trial.calculus().runtime(optimisations(subject.seed()));
    return CaseInputs.check(
        trial,
        subject.library(),
        program,
        subject.seed(),
        inputs ->
            lifted
                .goals()
                .forEach(
                    (name, goal) -> {
                      Callee callee = new Callee(program, name, pipeline);
                      for (int i = 0; i < INPUTS; i++) {
                        compare(callee, name, goal.policy(), inputs);
                      }
                    }));
  }

  @Override
  public int share() {
    return 5;
  }

  private static void compare(Callee callee, String name, Term policy, CaseInputs inputs) {
    List<Argument> arguments = new ArrayList<>();
    Term call = new Global(name);
    Term type = policy;
    for (; type instanceof Pi pi; type = pi.codomain().body()) {
      Related input = inputs.related(pi.domain());
      Argument argument = Argument.of(input.source());
      arguments.add(input.target() instanceof PsiPair pair ? argument.at(pair.view()) : argument);
      call = new App(call, input.target());
    }
    Term expected = inputs.call(Reveal.of(inputs.generators().structures(), type, call));
    Term actual = callee.run(Backend.PLAIN, arguments).value().orElseThrow();
    if (!actual.equals(expected)) {
      throw new Violation(
          "%s\ngives %s on the interpreter\nand %s on the runtime"
              .formatted(Printer.plain(call), Printer.plain(expected), Printer.plain(actual)));
    }
  }

  private static Set<Optimisation> optimisations(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Set<Optimisation> chosen = EnumSet.allOf(Optimisation.class);
    if (random.nextBoolean()) {
      chosen.removeIf(optimisation -> random.nextBoolean());
    }
    return chosen;
  }
}
