package dev.opsis.proofs.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.lifting.Compilation;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.Estimate;
import dev.opsis.runtime.LimitException;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.staging.eval.Merger;
import dev.opsis.staging.eval.Procedures;
import dev.opsis.staging.eval.Stager;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A party whose procedures are hot must build the very circuit of one whose procedures are not. Few
 * other tests are large enough for bytecode.
 */
class BytecodeTest {
  private static final int NEVER = Integer.MAX_VALUE;

  static Stream<Path> files() {
    return Stream.concat(
        Stream.of(CompiledFiles.own("edges")),
        Stream.of(
                "libraries/benchmarks/list",
                "libraries/benchmarks/tree",
                "conformance/lawful/views")
            .map(name -> Path.of("../" + name + ".tp")));
  }

  @ParameterizedTest
  @MethodSource("files")
  void theResultIsRightAndTheCircuitIsTheSame(Path file) {
    Compilation compilation = CompiledFiles.compile(file);
    Program program = compilation.program();
    Differential differential = new Differential(compilation);
    for (Definition.Fn fn : CompiledFiles.callable(program)) {
      Differential.Expectation trial = differential.draw(fn.name(), fn.name().hashCode(), 3);
      Callee hot = new Callee(program, fn.name(), hotAfter(0));
      Callee cold = new Callee(program, fn.name(), hotAfter(NEVER));
      assertThat(hot.run(Backend.PLAIN, trial.arguments()).value())
          .as(fn.name())
          .contains(trial.expected());
      assertThat(circuit(hot, trial.arguments()))
          .as(fn.name())
          .isEqualTo(circuit(cold, trial.arguments()));
    }
  }

  /** The calls move from the stack to the heap twice, and may turn hot on the way down. */
  @ParameterizedTest
  @ValueSource(ints = {0, 700})
  void aRecursionDeeperThanTheStackAllows(int calls) {
    Program program = CompiledFiles.compile(Path.of("../libraries/benchmarks/list.tp")).program();
    List<Integer> xs = IntStream.range(0, 5000).boxed().toList();
    List<Argument> arguments = PrivateFunction.of(program, "~nth").arguments(4321, xs);
    Callee hot = new Callee(program, "~nth", hotAfter(calls));
    assertThat(circuit(hot, arguments))
        .isEqualTo(circuit(new Callee(program, "~nth", hotAfter(NEVER)), arguments));
    assertThat(hot.run(Backend.PLAIN, arguments).value()).contains(new IntLit(4321));
  }

  /** A call that bytecode makes of itself has no activation, and must be heard of all the same. */
  @ParameterizedTest
  @ValueSource(strings = {"~nth", "~take"})
  void theSameCallsAreBlamedForTheGates(String function) {
    Program program = CompiledFiles.compile(Path.of("../libraries/benchmarks/list.tp")).program();
    List<Argument> arguments =
        PrivateFunction.of(program, function)
            .arguments(7, IntStream.range(0, 2500).boxed().toList());
    Estimate cold = new Callee(program, function, hotAfter(NEVER)).estimate(arguments);
    assertThat(cold.shares()).isNotEmpty();
    assertThat(new Callee(program, function, hotAfter(0)).estimate(arguments)).isEqualTo(cold);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void aRecursionThatNeverEndsIsNamed(int calls) {
    Program program = CompiledFiles.compile(CompiledFiles.own("limits")).program();
    List<Argument> arguments = PrivateFunction.of(program, "~factorial").arguments(5);
    Callee hot = new Callee(program, "~factorial", hotAfter(calls));
    assertThatThrownBy(() -> hot.run(Backend.PLAIN, arguments))
        .isInstanceOf(LimitException.class)
        .hasMessageContainingAll("recursion of ~factorial", "not bounded by anything public");
  }

  private static long circuit(Callee callee, List<Argument> arguments) {
    return DeepStack.call(
        () ->
            Transcript.of(
                    Backend.PLAIN,
                    callee,
                    arguments,
                    network -> new Pipeline().join(Backend.PLAIN, network))
                .get(0)
                .circuit());
  }

  private static Pipeline hotAfter(int calls) {
    return new Pipeline() {
      @Override
      public Stager stager(Procedures procedures, Merger merger) {
        return new Stager(procedures, merger, shortcuts()) {
          @Override
          protected int callsBeforeBytecode() {
            return calls;
          }
        };
      }
    };
  }
}
