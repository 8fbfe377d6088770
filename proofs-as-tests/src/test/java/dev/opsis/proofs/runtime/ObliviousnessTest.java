package dev.opsis.proofs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
import dev.opsis.lifting.Compilation;
import dev.opsis.mpc.backend.CircuitBackend.Participant;
import dev.opsis.mpc.net.Network;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.InputException;
import dev.opsis.runtime.JavaArgument;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.typing.LiftGoal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The circuit and the size of every message depend on the views alone. */
class ObliviousnessTest {
  private static final List<List<Integer>> LISTS =
      List.of(List.of(), List.of(9), List.of(1, 2, 3, 4, 5, 6), List.of(-1, 0, Integer.MAX_VALUE));

  private record Shape(long circuit, List<Integer> sizes) {}

  @ParameterizedTest
  @EnumSource(names = {"GMW", "REP3", "YAO"})
  void equalViewsGiveEqualCircuitsAndMessageSizes(Backend backend) {
    List<List<Shape>> runs =
        LISTS.stream().map(list -> shapes(backend, list, new Seeded(list.size()))).toList();
    assertThat(runs).containsOnly(runs.get(0));
    assertThat(runs.get(0)).extracting(Shape::circuit).containsOnly(runs.get(0).get(0).circuit());
    assertThat(runs.get(0).get(1).sizes()).hasSizeGreaterThan(backend == Backend.YAO ? 1 : 5);
  }

  @ParameterizedTest
  @EnumSource(names = {"GMW", "REP3", "YAO"})
  void bothDifferWhenTheTagsOfASecretBecomeConstants(Backend backend) {
    Shape one = shapes(backend, LISTS.get(1), knowingLength(1)).get(1);
    Shape other = shapes(backend, LISTS.get(2), knowingLength(6)).get(1);
    assertThat(one.circuit()).isNotEqualTo(other.circuit());
    assertThat(one.sizes()).isNotEqualTo(other.sizes());
  }

  /**
   * The circuit is the same for every party and back end, so the one party of plain stands for all.
   */
  @Test
  void everyLiftedFunctionThatShipsHasOneCircuitForItsViews() {
    int differentInputs = 0;
    for (Path file : CompiledFiles.shipped()) {
      Compilation compilation = CompiledFiles.compile(file);
      Differential differential = new Differential(compilation);
      for (LiftGoal goal : compilation.elaboration().goals()) {
        if (CompiledFiles.callable(compilation.program())
            .contains(compilation.program().function(goal.name()))) {
          differentInputs +=
              compareWithOtherSecrets(compilation.program(), differential.draw(goal.name(), 7, 4));
        }
      }
    }
    assertThat(differentInputs).isGreaterThan(50);
  }

  /** Changes every secret number, and returns 1 if that gave other inputs at the same views. */
  private static int compareWithOtherSecrets(Program program, Differential.Expectation trial) {
    Callee callee = new Callee(program, trial.function(), new Pipeline());
    List<Argument> others = new ArrayList<>();
    for (Argument argument : trial.arguments()) {
      boolean secret = callee.parameters().get(others.size()).secret();
      Optional<Term> value =
          argument.value().map(v -> secret ? Terms.rewrite(v, ObliviousnessTest::change) : v);
      others.add(new Argument(argument.owner(), value, argument.view()));
    }
    long other;
    try {
      other =
          Transcript.of(Backend.PLAIN, callee, others, ObliviousnessTest::plain).get(0).circuit();
    } catch (InputException e) {
      assertThat(e.misfit()).as("the view publishes one of the numbers").isPresent();
      return 0;
    }
    long circuit =
        Transcript.of(Backend.PLAIN, callee, trial.arguments(), ObliviousnessTest::plain)
            .get(0)
            .circuit();
    assertThat(other).as(trial.function()).isEqualTo(circuit);
    return others.equals(trial.arguments()) ? 0 : 1;
  }

  private static Participant plain(Network network) {
    return new Pipeline().join(Backend.PLAIN, network);
  }

  private static Term change(Term term) {
    return term instanceof IntLit number ? new IntLit(number.value() * 3 + 1) : term;
  }

  private static List<Shape> shapes(Backend backend, List<Integer> list, Pipeline pipeline) {
    List<Argument> arguments =
        CompiledFiles.edge("~from").arguments(JavaArgument.of(list).at(6), list.size());
    return Transcript.of(
            backend,
            new Callee(CompiledFiles.edges(), "~from", pipeline),
            arguments,
            network -> pipeline.join(backend, network))
        .stream()
        .map(transcript -> new Shape(transcript.circuit(), transcript.sizes()))
        .toList();
  }

  /** The protection removed: the builder is told each tag of the list, and folds it. */
  private static Pipeline knowingLength(int length) {
    return new Seeded(0) {
      @Override
      public Circuit circuit() {
        return new Circuit() {
          private int cell;

          @Override
          public int inputBit() {
            return Wires.bit(cell++ >= length);
          }
        };
      }
    };
  }
}
