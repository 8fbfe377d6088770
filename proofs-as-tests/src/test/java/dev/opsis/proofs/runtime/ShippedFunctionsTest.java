package dev.opsis.proofs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.lifting.Compilation;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.Definition;
import dev.opsis.typing.LiftGoal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every function that ships, on every back end, with each optimisation on and off. */
class ShippedFunctionsTest {
  @TestFactory
  Stream<DynamicTest> agreeWithTheInterpreter() {
    return Stream.concat(CompiledFiles.shipped().stream(), Stream.of(CompiledFiles.own("edges")))
        .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)));
  }

  private static void check(Path file) {
    Compilation compilation = CompiledFiles.compile(file);
    Differential differential = new Differential(compilation);
    List<Definition.Fn> functions = CompiledFiles.callable(compilation.program());
    assertThat(functions).isNotEmpty();
    List<Pipeline> pipelines = Differential.pipelines();
    for (Definition.Fn fn : functions) {
      long seed = fn.name().hashCode();
      // An imported function meets the other pipelines in the test of its own file.
      boolean isImported =
          compilation
              .elaboration()
              .span(fn.name())
              .filter(span -> !span.source().name().contains(file.toString()))
              .isPresent();
      for (Pipeline pipeline : isImported ? pipelines.subList(0, 1) : pipelines) {
        Differential.Expectation trial = differential.draw(fn.name(), seed++, 4);
        differential.check(trial, pipeline, Differential.CIRCUITS);
      }
    }
  }

  /** The interpreter shares no calls, so it gets small views. */
  @Test
  void theInterpreterBackEndAgreesWithTheSourceFunctions() {
    for (String file : List.of("auction", "trees", "views")) {
      Compilation compilation =
          CompiledFiles.compile(Path.of("../conformance/lawful/" + file + ".tp"));
      Differential differential = new Differential(compilation);
      for (LiftGoal goal : compilation.elaboration().goals()) {
        Differential.Expectation trial = differential.draw(goal.name(), 1, 3);
        assertThat(differential.interpret(goal.name(), trial.arguments()))
            .isEqualTo(trial.expected());
      }
    }
  }
}
