package dev.opsis.proofs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import dev.opsis.lifting.Compilation;
import dev.opsis.proofs.internal.backends.StandingParties;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.Optimisation;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Runs functions on the circuit back ends, on random inputs and views, against the interpreter. */
public final class Differential {
  public static final List<Backend> CIRCUITS =
      List.of(Backend.PLAIN, Backend.GMW, Backend.REP3, Backend.YAO);

  private static final int ATTEMPTS = 60;

  private static final ThreadLocal<StandingParties> PARTIES =
      ThreadLocal.withInitial(() -> new StandingParties(new Seeded(1)));

  private final Program program;
  private final RandomArguments random;

  /** For each lifted function, the public function that it must agree with. */
  private final Map<String, String> sources = new HashMap<>();

  /** Staging code is compiled once for each function and pipeline, as it is for a user. */
  private final Table<String, Pipeline, Callee> callees = HashBasedTable.create();

  /** Arguments with the interpreter's answer. */
  public record Expectation(String function, List<Argument> arguments, Term expected) {}

  public Differential(Compilation compilation) {
    program = compilation.program();
    random = new RandomArguments(program);
    compilation.elaboration().goals().forEach(goal -> sources.put(goal.name(), goal.function()));
  }

  /** Everything on, everything off, and each optimisation off by itself. */
  public static List<Pipeline> pipelines() {
    List<Pipeline> pipelines = new ArrayList<>(List.of(new Pipeline(), new Pipeline(Set.of())));
    for (Optimisation off : Optimisation.values()) {
      pipelines.add(new Pipeline(EnumSet.complementOf(EnumSet.of(off))));
    }
    return pipelines;
  }

  /** A random call, with views of about this size. */
  public Expectation draw(String function, long seed, int size) {
    SplittableRandom seeds = new SplittableRandom(seed);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Optional<List<Argument>> arguments =
          random.draw(
              function,
              Optional.ofNullable(sources.get(function)),
              seeds.nextLong(),
              size - attempt * size / ATTEMPTS);
      if (arguments.isPresent()) {
        return trial(function, arguments.get());
      }
    }
    throw new AssertionError("no arguments for " + function);
  }

  /**
   * A lifted function is judged by its source, and any other by itself, both on the interpreter.
   */
  public Expectation trial(String function, List<Argument> arguments) {
    if (!sources.containsKey(function)) {
      return new Expectation(function, arguments, interpret(function, arguments));
    }
    List<Term> values = arguments.stream().map(argument -> argument.value().orElseThrow()).toList();
    Term call = Terms.apply(new Global(sources.get(function)), values);
    return new Expectation(
        function,
        arguments,
        new Interpreter(program).run(call, Padding.ZEROS, 50_000_000).result().orElseThrow());
  }

  /** The private function itself on the interpreter. */
  public Term interpret(String function, List<Argument> arguments) {
    return PrivateFunction.of(program, function)
        .run(Backend.INTERPRETER, arguments)
        .value()
        .orElseThrow();
  }

  /** Throws an {@link AssertionError} when a back end disagrees. */
  public void check(Expectation trial, Pipeline pipeline, List<Backend> backends) {
    Callee callee =
        callees
            .row(trial.function())
            .computeIfAbsent(pipeline, key -> new Callee(program, trial.function(), key));
    for (Backend backend : backends) {
      List<Term> results = PARTIES.get().run(backend, callee, trial.arguments());
      assertThat(results).containsOnly(results.get(0));
      Term actual = results.get(0);
      if (!actual.equals(trial.expected())) {
        throw new AssertionError(
            "%s on %s with %s gives %s, not %s"
                .formatted(
                    show(trial),
                    backend,
                    pipeline.optimisations(),
                    show(actual),
                    show(trial.expected())));
      }
    }
  }

  private String show(Expectation trial) {
    return trial.arguments().stream()
        .map(
            each ->
                show(each.value().orElseThrow())
                    + each.view().map(view -> "@" + show(view)).orElse(""))
        .collect(Collectors.joining(" | ", trial.function() + " | ", ""));
  }

  private String show(Term value) {
    return Printer.value(program, value);
  }
}
