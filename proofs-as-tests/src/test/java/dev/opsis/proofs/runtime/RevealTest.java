package dev.opsis.proofs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.circuit.Circuit;
import dev.opsis.mpc.backend.CircuitBackend.Computation;
import dev.opsis.mpc.backend.CircuitBackend.Job;
import dev.opsis.mpc.backend.CircuitBackend.Participant;
import dev.opsis.mpc.backend.PrivateInput;
import dev.opsis.mpc.net.Network;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.JavaArgument;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.staging.Opening;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A reveal opens what {@code #r} looks at on its path, and nothing else. */
class RevealTest {
  @ParameterizedTest
  @EnumSource(names = {"GMW", "REP3", "YAO"})
  void filtersThatDropDifferentElementsOpenTheSameBits(Backend backend) {
    assertThat(opened(backend, true, "~from", JavaArgument.of(List.of(5, 1, 9, 2)).at(6), 4))
        .isEqualTo(
            opened(backend, true, "~from", JavaArgument.of(List.of(-3, 5, 9, 0, 3)).at(6), 4))
        .contains(5, 9);
  }

  @ParameterizedTest
  @EnumSource(names = {"GMW", "REP3", "YAO"})
  void theyDoNotWithoutTheMasks(Backend backend) {
    List<Integer> one =
        opened(backend, false, "~from", JavaArgument.of(List.of(5, 1, 9, 2, 1, 1)).at(6), 4);
    assertThat(one)
        .isNotEqualTo(
            opened(backend, false, "~from", JavaArgument.of(List.of(5, 9, 0, 3, 3, 3)).at(6), 4));
  }

  @Test
  void elementsPastARevealedLengthStayHidden() {
    JavaArgument list = JavaArgument.of(List.of(41, 42, 43)).at(4);
    assertThat(opened(Backend.REP3, true, "~shorten", list, 1)).contains(41).doesNotContain(42, 43);
    assertThat(opened(Backend.REP3, false, "~shorten", list, 1)).contains(41, 42, 43);
  }

  @Test
  void aRetractionMayRecurseOnWhatItReveals() {
    Peano two = new Succ(new Succ(new Zero()));
    for (Backend backend : Backend.values()) {
      assertThat(
              CompiledFiles.edge("~plus").call(backend, two, new Succ(new Zero())).as(Peano.class))
          .isEqualTo(new Succ(two));
    }
  }

  @Test
  void twoWaysToOneConstructorOpenTheSameBits() {
    assertThat(shown("~pick", true, true, 5, 1))
        .isEqualTo(shown("~pick", false, true, 2, 5))
        .contains(5);
    assertThat(shown("~pick", true, false, 5, 1)).isEqualTo(shown("~pick", false, false, 2, 3));
  }

  @Test
  void partsThatAreEqualByAccidentAreMergedAllTheSame() {
    assertThat(shown("~twice", true, false, false, 5))
        .isEqualTo(shown("~twice", false, false, true, 6));
  }

  @Test
  void aPublicRecursionOverRevealedCellsOpensOnlyThoseThatItKeeps() {
    assertThat(shown("~cut", JavaArgument.of(List.of(41, 42, 43)).at(4), 1))
        .isEqualTo(shown("~cut", JavaArgument.of(List.of(41, 7)).at(4), 1))
        .contains(41);
    assertThat(shown("~cut", JavaArgument.of(List.of(41)).at(1), 1))
        .isEqualTo(shown("~cut", JavaArgument.of(List.of(41)).at(1), 9));
  }

  @Test
  void anOadtThatCannotBeMergedLeavesItsNeighbourMerged() {
    JavaArgument slots = JavaArgument.of(List.of(8, 9)).at(4);
    assertThat(shown("~beside", slots, true, 5, 1))
        .isEqualTo(shown("~beside", slots, false, 2, 5))
        .contains(5, 8, 9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"~sized", "~slots"})
  void theCircuitOfARevealIsLinear(String oadt) {
    int small = Opening.of(retractions(), oadt, new UIntLit(50)).circuit().size();
    assertThat(Opening.of(retractions(), oadt, new UIntLit(400)).circuit().size())
        .isLessThan(9 * small);
  }

  /** Each cell takes an AND for its path, an AND to mask its tag and a multiplexer for its word. */
  @Test
  void anOrdinaryRetractionCostsOnlyItsMasks() {
    Opening opening = Opening.of(CompiledFiles.edges(), "~list", new UIntLit(100));
    assertThat(opening.inputs()).hasSize(200);
    assertThat(opening.opened()).hasSize(200);
    assertThat(opening.circuit().size() - opening.inputs().length).isLessThanOrEqualTo(3 * 100 + 2);
  }

  private static Program retractions() {
    return CompiledFiles.compile(CompiledFiles.own("retractions")).program();
  }

  /** What a function of {@code retractions.tp} opens. Its result must be the interpreter's. */
  private static List<Integer> shown(String name, Object... values) {
    PrivateFunction function = PrivateFunction.of(retractions(), name);
    assertThat(function.call(Backend.PLAIN, values).value())
        .isEqualTo(function.call(Backend.INTERPRETER, values).value());
    return opened(retractions(), Backend.REP3, true, name, values);
  }

  sealed interface Peano {}

  record Zero() implements Peano {}

  record Succ(Peano less) implements Peano {}

  /** Every word that party 0 gets from the opening. */
  private static List<Integer> opened(
      Backend backend, boolean masked, String function, Object... values) {
    return opened(CompiledFiles.edges(), backend, masked, function, values);
  }

  private static List<Integer> opened(
      Program program, Backend backend, boolean masked, String function, Object... values) {
    List<Integer> opened = new ArrayList<>();
    Pipeline pipeline =
        new Pipeline() {
          @Override
          public int mask(Circuit circuit, int reached, int wire) {
            return masked ? super.mask(circuit, reached, wire) : wire;
          }

          @Override
          public Participant join(Backend backend, Network network) {
            Participant party = new Seeded(0).join(backend, network);
            return (circuit, lowerings) -> new Recording(party.begin(circuit, lowerings), opened);
          }
        };
    new Callee(program, function, pipeline)
        .run(backend, PrivateFunction.of(program, function).arguments(values));
    return opened;
  }

  private record Recording(Computation inner, List<Integer> opened) implements Computation {
    @Override
    public void input(List<PrivateInput> inputs) {
      inner.input(inputs);
    }

    @Override
    public boolean holds(int gate) {
      return inner.holds(gate);
    }

    @Override
    public Job plan(int[] wanted, int[] computed) {
      return inner.plan(wanted, computed);
    }

    @Override
    public Optional<long[]> open(int[] wires, Set<Integer> recipients) {
      Optional<long[]> values = inner.open(wires, recipients);
      values.ifPresent(all -> Arrays.stream(all).forEach(value -> opened.add((int) value)));
      return values;
    }
  }
}
