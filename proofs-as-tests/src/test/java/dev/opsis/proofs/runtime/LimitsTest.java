package dev.opsis.proofs.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.runtime.Backend;
import dev.opsis.runtime.FalseCastException;
import dev.opsis.runtime.InputException;
import dev.opsis.runtime.JavaArgument;
import dev.opsis.runtime.LimitException;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.Result;
import dev.opsis.semantics.Program;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Calls that are large finish, and calls that cannot finish say why. */
class LimitsTest {
  private static PrivateFunction function(String name) {
    return PrivateFunction.of(CompiledFiles.compile(CompiledFiles.own("limits")).program(), name);
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "REP3"})
  void aRecursionBoundedByASecretIsNamed(Backend backend) {
    assertThatThrownBy(() -> function("~factorial").call(backend, 5))
        .isInstanceOf(LimitException.class)
        .hasMessageContainingAll("recursion of ~factorial", "not bounded by anything public");
  }

  @Test
  void aViewTooLargeForMemoryIsNamed() {
    assertThatThrownBy(
            () -> function("~keep").call(Backend.GMW, JavaArgument.of(new Blank()).at(200)))
        .isInstanceOf(LimitException.class)
        .hasMessageContainingAll(
            "argument 1 of ~keep", "view 200 of ~wide", "too large for memory");
  }

  @ParameterizedTest
  @EnumSource(names = {"INTERPRETER", "PLAIN"})
  void aNaturalNumberThatOverflowsIsALimit(Backend backend) {
    assertThat(function("grow").call(backend, 3).as(Long.class))
        .isEqualTo(1_000_000_000_000_000_000L);
    assertThatThrownBy(() -> function("grow").call(backend, 4))
        .isInstanceOf(LimitException.class)
        .hasMessageContainingAll("grow", "2^63 - 1");
  }

  @ParameterizedTest
  @EnumSource(names = {"INTERPRETER", "PLAIN"})
  void aCastIsCheckedWhenItRuns(Backend backend) {
    assertThat(function("~recast").call(backend, 2, 2, new Blank()).as(Blank.class))
        .isEqualTo(new Blank());
    assertThatThrownBy(() -> function("~recast").call(backend, 2, 3, new Blank()))
        .isInstanceOf(FalseCastException.class)
        .hasMessageContainingAll("~recast", "line 13");
  }

  @Test
  void aFunctionOfFunctionsCannotBeCalled() {
    assertThatThrownBy(() -> function("~higher"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("parameter 1 of ~higher", "~int -> ~int");
  }

  @Test
  void aListOfAHundredThousandFitsTheStack() {
    int[] elements = IntStream.range(0, 100_000).toArray();
    Result result = CompiledFiles.edge("~sum").call(Backend.GMW, JavaArgument.of(elements));
    assertThat(result.as(Integer.class)).isEqualTo(IntStream.of(elements).sum());
    assertThat(result.stats().rounds()).isLessThan(100);
  }

  /** Each of these takes 2^40 steps or more unless equal calls are shared. */
  @Test
  void equalCallsAreShared() {
    int[] evens = IntStream.range(0, 30).map(i -> 2 * i).toArray();
    int[] odds = IntStream.range(0, 30).map(i -> 2 * i + 1).toArray();
    assertThat(CompiledFiles.edge("~merge").call(Backend.PLAIN, evens, odds).asList(Integer.class))
        .isEqualTo(IntStream.range(0, 60).boxed().toList());
    int[] falling = IntStream.range(0, 60).map(i -> -i).toArray();
    assertThat(
            CompiledFiles.edge("~descents")
                .call(Backend.PLAIN, JavaArgument.of(falling))
                .as(Integer.class))
        .isEqualTo(60);
  }

  /** The type has 3^14 paths, but its sides overlap in 2^14 words. */
  @Test
  void theSidesOfASumOverlap() {
    Program program = CompiledFiles.compile(Path.of("../conformance/lawful/views.tp")).program();
    Result result =
        PrivateFunction.of(program, "~value")
            .call(Backend.PLAIN, JavaArgument.of(new Lit(7)).at(14));
    assertThat(result.as(Integer.class)).isEqualTo(7);
    assertThat(result.stats().gates()).isLessThan(1 << 17);
  }

  record Blank() {}

  record Lit(int value) {}
}
