package dev.opsis.proofs.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.InputException;
import dev.opsis.runtime.JavaArgument;
import dev.opsis.runtime.LimitException;
import dev.opsis.runtime.PeerException;
import dev.opsis.runtime.PrivateFunction;
import dev.opsis.runtime.Result;
import dev.opsis.semantics.term.BoolLit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The public API: arguments of every shape, their refusals, and separate parties. */
class CallsTest {
  private static final JavaArgument UNKNOWN = JavaArgument.unknown();

  record Two(int first, int second) {}

  record Inl(List<Integer> list) {}

  record Big(long value) {}

  sealed interface Answer {
    record Inl(int total) implements Answer {}

    record Inr(List<Integer> list) implements Answer {}
  }

  @ParameterizedTest
  @EnumSource
  void pairsSumsAndDependentParameters(Backend backend) {
    assertThat(
            CompiledFiles.edge("~scaled")
                .call(backend, JavaArgument.of(List.of(3, List.of(1, 4))).at(5))
                .as(Two.class))
        .isEqualTo(new Two(15, 3));
    JavaArgument lists = JavaArgument.of(List.of(List.of(9), List.of(1, 2))).at(new Two(2, 3));
    assertThat(CompiledFiles.edge("~totals").call(backend, lists).as(int.class)).isEqualTo(6);
    assertThat(CompiledFiles.edge("~either").call(backend, new Inl(List.of(1, 2))).as(Answer.class))
        .isEqualTo(new Answer.Inl(3));
    assertThat(CompiledFiles.edge("~push").call(backend, 3, 7, List.of(8)).asList(Integer.class))
        .containsExactly(7, 8);
  }

  @Test
  void aValueThatDoesNotFitIsRefusedWithWhatWouldBeKept() {
    PrivateFunction sum = CompiledFiles.edge("~sum");
    InputException refusal =
        Assertions.assertThrows(
            InputException.class,
            () -> sum.call(Backend.GMW, JavaArgument.of(List.of(1, 2, 3)).at(2)));
    assertThat(refusal)
        .hasMessage("argument 1 of ~sum does not fit view 2 of ~list; its own view is 3");
    assertThat(refusal.misfit().orElseThrow().kept())
        .isEqualTo(sum.arguments(List.of(1, 2)).get(0).value());
    assertThatThrownBy(() -> CompiledFiles.edge("~push").call(Backend.PLAIN, 1, 0, List.of(1, 2)))
        .hasMessageStartingWith("argument 3 of ~push does not fit view 1 of ~list");
  }

  @Test
  void wrongCallsAreRefused() {
    PrivateFunction from = CompiledFiles.edge("~from");
    Map<String, Runnable> calls =
        Map.of(
            "no function from_", () -> CompiledFiles.edge("from_"),
            "takes 2 arguments, not 0", () -> from.run(Backend.PLAIN, List.of()),
            "needs a value of type int",
                () -> from.call(Backend.PLAIN, List.of(), new BoolLit(true)),
            "argument 1 of ~from: this String", () -> from.call(Backend.PLAIN, List.of("1"), 1),
            "outside the range of int", () -> from.call(Backend.PLAIN, List.of(), 1L << 31),
            "~sized has no #view",
                () -> CompiledFiles.edge("~shorten").call(Backend.PLAIN, List.of(), 1),
            "owned by party 2",
                () -> from.call(Backend.GMW, List.of(), JavaArgument.of(1).ownedBy(2)),
            "needs an owner", () -> from.check(from.arguments(List.of(), 1), 0, 2),
            "would publish a fact about a secret",
                () ->
                    from.check(
                        from.arguments(JavaArgument.of(List.of()).ownedBy(0), UNKNOWN.ownedBy(1)),
                        0,
                        2),
            "cannot become a java.lang.Boolean",
                () -> from.call(Backend.PLAIN, List.of(), 1).as(Boolean.class));
    calls.forEach(
        (message, call) ->
            assertThatThrownBy(call::run)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void anOwnerAnnouncesPublicPartsAndOnlyRecipientsLearnTheResult(int parties) {
    PrivateFunction scaled = CompiledFiles.edge("~scaled");
    JavaArgument own = JavaArgument.of(List.of(3, List.of(1, 4)));
    List<Result> results =
        together(
            parties,
            Set.of(1),
            scaled,
            id -> scaled.arguments((id == 0 ? own : UNKNOWN).at(4).ownedBy(0)));
    assertThat(results.get(1).as(Two.class)).isEqualTo(new Two(15, 3));
    assertThat(results).filteredOn(result -> result.value().isPresent()).hasSize(1);
  }

  /** At 3 the result is 10^18, and at 4 decoding it overflows. Party 1 must not be able to tell. */
  @ParameterizedTest
  @CsvSource({"2, 3", "2, 4", "3, 3", "3, 4"})
  void aRecipientDecodesOnlyAfterTheProtocol(int parties, int secret) {
    PrivateFunction power =
        PrivateFunction.of(CompiledFiles.compile(CompiledFiles.own("limits")).program(), "~power");
    List<Result> results =
        together(
            parties,
            Set.of(0),
            power,
            id -> power.arguments((id == 0 ? JavaArgument.of(secret) : UNKNOWN).ownedBy(0)));
    assertThat(results.get(1).value()).isEmpty();
    if (secret == 3) {
      assertThat(results.get(0).as(Big.class)).isEqualTo(new Big(1_000_000_000_000_000_000L));
    } else {
      assertThatThrownBy(results.get(0)::value)
          .isInstanceOf(LimitException.class)
          .hasMessageContaining("2^63 - 1");
    }
  }

  @Test
  void aNamedBackEndMustFitTheSeat() {
    PrivateFunction sum = CompiledFiles.edge("~sum");
    Function<Backend, List<Result>> run =
        backend ->
            Seats.run(
                2,
                Set.of(0, 1),
                seat ->
                    sum.runAsParty(
                        backend,
                        seat,
                        sum.arguments(
                            (seat.id() == 0 ? JavaArgument.of(List.of(3, 4)) : UNKNOWN)
                                .at(2)
                                .ownedBy(0))));
    assertThat(run.apply(Backend.GMW).get(1).as(int.class)).isEqualTo(7);
    assertThatThrownBy(() -> run.apply(Backend.REP3))
        .isInstanceOf(InputException.class)
        .hasMessage("rep3 is for 3 parties, and this seat has 2 parties");
  }

  /** The two circuits differ in one constant, so every message has the expected size. */
  @Test
  void partiesThatDisagreeGetAnErrorAndNoResult() {
    PrivateFunction picks = CompiledFiles.edge("~picks_function");
    IntFunction<List<Argument>> arguments =
        id -> picks.arguments((id == 0 ? JavaArgument.of(true) : UNKNOWN).ownedBy(0), 10 + id);
    assertThatThrownBy(() -> together(2, Set.of(0, 1), picks, arguments))
        .isInstanceOf(PeerException.class)
        .hasMessageContaining("party 1 ran another computation");
  }

  private static List<Result> together(
      int parties,
      Set<Integer> recipients,
      PrivateFunction function,
      IntFunction<List<Argument>> arguments) {
    return Seats.run(
        parties,
        recipients,
        seat -> {
          function.check(arguments.apply(seat.id()), seat.id(), parties);
          return function.runAsParty(seat, arguments.apply(seat.id()));
        });
  }
}
