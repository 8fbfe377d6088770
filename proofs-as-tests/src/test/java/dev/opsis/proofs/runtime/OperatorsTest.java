package dev.opsis.proofs.runtime;

import com.google.common.collect.Lists;
import dev.opsis.lifting.Compilation;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.syntax.Source;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each operator on all pairs of boundary values, with each operand secret and public. */
class OperatorsTest {
  private static final List<Integer> BOUNDARIES =
      List.of(
          Integer.MIN_VALUE,
          Integer.MIN_VALUE + 1,
          -65_536,
          -100,
          -3,
          -2,
          -1,
          0,
          1,
          2,
          3,
          7,
          100,
          65_535,
          65_536,
          1 << 30,
          Integer.MAX_VALUE - 1,
          Integer.MAX_VALUE);

  private static final String ROWS =
      """
      data ints = End | More int ints
      obliv ~ints (n : uint) = if n = 0 then unit else ~int ~* ~ints (n - 1)
      fn ~ints#s : (n : uint) -> ints -> ~ints n = \\n xs =>
        if n = 0 then () else match xs with | End => ~~ | More x r => ~(~int#s x, ~ints#s (n - 1) r) end
      fn' ~ints#r : (n : uint) -> ~ints n -> ints = \\n =>
        if n = 0 then \\_ => End else \\~(x, r) => More (~int#r x) (~ints#r (n - 1) r)
      fn zip : (n : uint) -> ~ints n -> ~ints n -> ~ints n = \\n =>
        if n = 0 then \\_ _ => () else \\~(x, xs) ~(y, ys) => ~(op x y, zip (n - 1) xs ys)
      fn left_public : (n : uint) -> ints -> ~ints n -> ~ints n = \\n xs ys => zip n (~ints#s n xs) ys
      fn right_public : (n : uint) -> ~ints n -> ints -> ~ints n = \\n xs ys => zip n xs (~ints#s n ys)
      fn both_public : (n : uint) -> ints -> ints -> ~ints n = \\n xs ys => left_public n xs (~ints#s n ys)
      fn bit : ~bool -> ~int = \\b => ~if b then ~int#s 1 else ~int#s 0
      fn low : ~int -> ~bool = \\x => x ~<= ~int#s 0
      fn op : ~int -> ~int -> ~int = \\x y =>
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x ~+ y",
        "x ~- y",
        "x ~* y",
        "x ~/ y",
        "bit (x ~<= y)",
        "bit (x ~= y)",
        "bit (low x ~&& low y)",
        "bit (low x ~|| ~not (low y))",
        "bit (low x ~= low y)",
        "(x ~+ y) ~/ (x ~- y) ~* y",
        "bit (x ~+ ~int#s 1 ~= y) ~+ bit (x ~+ ~int#s 1 ~<= y)"
      })
  void agreesWithTheInterpreter(String expression) {
    Compilation compilation = Compilation.of(Source.of("operator.tp", ROWS + expression));
    ListShape ints = ListShape.of(compilation.program().data("ints").constructors()).orElseThrow();
    List<List<Integer>> pairs = Lists.cartesianProduct(BOUNDARIES, BOUNDARIES);
    List<Argument> arguments = new ArrayList<>(List.of(Argument.of(new UIntLit(pairs.size()))));
    for (int side : new int[] {0, 1}) {
      arguments.add(
          Argument.of(
              ints.build(pairs.stream().<Term>map(pair -> new IntLit(pair.get(side))).toList())));
    }
    Differential differential = new Differential(compilation);
    Term expected = differential.interpret("zip", arguments);
    for (String function : List.of("zip", "left_public", "right_public", "both_public")) {
      differential.check(
          new Differential.Expectation(function, arguments, expected),
          new Pipeline(),
          Differential.CIRCUITS);
    }
  }
}
