package dev.opsis.proofs.theorems;

import dev.opsis.logrel.Related;
import dev.opsis.logrel.sampling.Reveal;
import dev.opsis.proofs.Trial;
import dev.opsis.proofs.Verdict;
import dev.opsis.proofs.Violation;
import dev.opsis.proofs.generators.Generator;
import dev.opsis.proofs.generators.ProgramCase;
import dev.opsis.proofs.internal.backends.ExportedCall;
import dev.opsis.proofs.internal.backends.StandingParties;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.LimitException;
import dev.opsis.runtime.Optimisation;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.Method;
import dev.opsis.semantics.PaddingChoice;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.WrapSearch;
import dev.opsis.semantics.term.App;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Pi;
import dev.opsis.semantics.term.PsiPair;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.WeakHashMap;
import java.util.stream.Collectors;

/**
 * A lifted function gives the interpreter's result on every back end, and as an exported circuit,
 * whose output padding is all 0. Each goal of a case meets each of them, on inputs of its own. Half
 * the cases have every optimisation, and the others a random set of them.
 */
public final class RuntimeAgreesWithInterpreter extends OnLiftedPrograms {
  /** Not auto, which is one of the others, chosen by a clock. */
  private static final List<Backend> CIRCUITS =
      Arrays.stream(Backend.values())
          .filter(backend -> backend != Backend.INTERPRETER && backend != Backend.AUTO)
          .toList();

  /** Static, since a property makes a new theorem for each case. */
  private static final Map<Trial, StandingParties> PARTIES =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** One call's arguments, as a caller gives them and as the lifted function takes them. */
  private record Drawn(List<Argument> arguments, List<Term> concealed, Term resultType) {}

  @Override
  public Generator<ProgramCase> cases() {
    return ProgramCase::firstOrder;
  }

  @Override
  Verdict check(ProgramCase subject, Lifted lifted, Trial trial) {
    Program program = lifted.result().program();
    Pipeline pipeline = trial.calculus().runtime(optimisations(subject.seed()));
    StandingParties standing =
        PARTIES.computeIfAbsent(trial, unused -> new StandingParties(pipeline));
    return CaseInputs.check(
        trial,
        subject,
        program,
        inputs ->
            lifted
                .goals()
                .forEach(
                    (name, goal) -> {
                      Callee callee = new Callee(program, name, pipeline);
                      for (Backend backend : CIRCUITS) {
                        Drawn drawn = draw(goal.policy(), inputs);
                        compare(backend, standing, callee, name, drawn, inputs);
                      }
                      compareChecked(
                          program, name, goal.function(), draw(goal.policy(), inputs), inputs);
                      compareExport(callee, name, draw(goal.policy(), inputs), inputs);
                    }));
  }

  @Override
  public int share() {
    return 3;
  }

  private static Drawn draw(Term policy, CaseInputs inputs) {
    List<Argument> arguments = new ArrayList<>();
    List<Term> concealed = new ArrayList<>();
    Term type = policy;
    for (; type instanceof Pi pi; type = pi.codomain().body()) {
      Related input = inputs.related(pi.domain());
      Argument argument = Argument.of(input.source());
      arguments.add(input.target() instanceof PsiPair pair ? argument.at(pair.view()) : argument);
      concealed.add(input.target());
    }
    return new Drawn(arguments, concealed, type);
  }

  private static void compare(
      Backend backend,
      StandingParties parties,
      Callee callee,
      String name,
      Drawn drawn,
      CaseInputs inputs) {
    Term call = Terms.apply(new Global(name), drawn.concealed());
    Term expected =
        inputs.call(Reveal.of(inputs.generators().structures(), drawn.resultType(), call));
    for (Term actual : parties.run(backend, callee, drawn.arguments())) {
      if (!actual.equals(expected)) {
        throw new Violation(
            "%s\ngives %s on the interpreter\nand %s on %s"
                .formatted(
                    Printer.plain(call), Printer.plain(expected), Printer.plain(actual), backend));
      }
    }
  }

  /**
   * Where the plain function does not wrap, the flag of a checked run is clear. The manual has one
   * exception: there is no circuit if a public wrap decides a shape, in whatever branch.
   */
  private static void compareChecked(
      Program program, String name, String plain, Drawn drawn, CaseInputs inputs) {
    List<Term> values =
        drawn.arguments().stream().map(argument -> argument.value().orElseThrow()).toList();
    if (WrapSearch.of(function -> program.function(function).body(), plain, values)
        instanceof WrapSearch.NoWrap) {
      Term expected = inputs.call(Terms.apply(new Global(plain), values));
      Term actual;
      try {
        actual =
            PrivateFunction.of(program, name)
                .checked()
                .run(Backend.PLAIN, drawn.arguments())
                .value()
                .orElseThrow();
      } catch (LimitException e) {
        if (String.valueOf(e.getMessage()).contains("a public number wraps")) {
          return;
        }
        throw e;
      }
      Violation.unless(
          actual.equals(expected),
          () ->
              "checked, %s gives %s, not %s"
                  .formatted(name, Printer.plain(actual), Printer.plain(expected)));
    }
  }

  /** A Ψ-pair inside an argument is given no view, so the export takes it from {@code #view}. */
  private static void compareExport(Callee callee, String name, Drawn drawn, CaseInputs inputs) {
    List<Term> concealed =
        drawn.concealed().stream()
            .map(
                value ->
                    value instanceof PsiPair
                        ? value
                        : inputs.call(
                            ExportedCall.concealedAgain(
                                value, (pair, x) -> new App(Method.VIEW.of(pair.oadt()), x))))
            .toList();
    ExportedCall.of(
            callee,
            name,
            drawn.arguments(),
            concealed,
            term -> inputs.generators().evaluator().value(term, PaddingChoice.Uniform.ZEROS))
        .filter(outputs -> !outputs.actual().equals(outputs.expected()))
        .ifPresent(
            outputs -> {
              throw new Violation(
                  "%s\ngives %s on the interpreter\nand %s as an exported circuit"
                      .formatted(
                          Printer.plain(Terms.apply(new Global(name), concealed)),
                          bits(outputs.expected()),
                          bits(outputs.actual())));
            });
  }

  private static List<String> bits(List<List<Boolean>> outputs) {
    return outputs.stream()
        .map(output -> output.stream().map(bit -> bit ? "1" : "0").collect(Collectors.joining()))
        .toList();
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
