package dev.opsis.cli;

import static dev.opsis.cli.Ran.opsis;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The warning of {@code run}, and {@code --checked}. */
class WrapsTest {
  private static final String PROGRAM =
      """
      data list = Nil | Cons int list
      obliv ~upto = %derive depth list
      fn sum : list -> int = \\xs => match xs with | Nil => 0 | Cons x r =>
        x + sum r end
      fn ~sum : #~upto -> ~int = %lift sum
      fn square : int -> int = \\x => if x < 1000 then x * x else x * 2
      fn ~square : ~int -> ~int = %lift square
      fn lower : list -> list = \\xs => match xs with | Nil => Nil | Cons x r => Cons (x - 2147483647 - 9) (lower r) end
      fn ~lower : #~upto -> #~upto = %lift lower
      fn scaled : int -> int -> int -> int = \\a b x => if x = 0 then 0 else if a * b > 0 then x else -x
      fn ~scaled : int -> int -> ~int -> ~int = %lift scaled
      fn ~by_hand : ~long -> ~long -> ~int = \\a b => ~to_int (a ~* b)
      fn fib : uint -> int -> int = \\n x => if n <= 1 then x else fib (n - 1) x + fib (n - 2) x
      fn ~fib : uint -> ~int -> ~int = %lift fib
      fn slow : uint -> int -> int = \\n x => let small = fib n 0 in small + x * x
      fn ~slow : uint -> ~int -> ~int = %lift slow
      fn ~at : (k : uint) -> ~upto k -> ~int = \\k xs => ~sum #(k, xs)
      data total = Total int
      obliv ~terms (_ : unit) = ~upto 2
      fn ~terms#s : (u : unit) -> total -> ~terms u = \\_ t => match t with Total x => ~upto#s 2 (Cons x Nil) end
      fn' ~terms#r : (u : unit) -> ~terms u -> total = \\_ xs => Total (sum (~upto#r 2 xs))
      fn add : int -> int -> total = \\a b => Total (a + b)
      fn add#lift#later : ~int -> ~int -> #~terms = \\a b =>
        let #(k, xs) = ~upto#Cons (a, ~upto#Cons (b, ~upto#Nil ())) in #((), ~upto#reshape k 2 xs)
      fn ~add : ~int -> ~int -> #~terms = %lift add
      fn grow : int -> list -> list = \\a xs => match (if a * a > 0 then xs else Cons 1 xs) with
        | Nil => Nil | Cons _ rest => rest end
      fn ~grow : int -> #~upto -> #~upto = %lift grow
      """;

  private static String file = "";

  @BeforeAll
  static void write(@TempDir Path folder) throws IOException {
    file = Files.writeString(folder.resolve("wraps.tp"), PROGRAM).toString();
  }

  private static Ran run(String call, String... options) {
    List<String> args = new ArrayList<>(List.of("run", file));
    args.addAll(List.of(call.split(";", -1)));
    args.addAll(List.of(options));
    return opsis(args.toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ~sum;[2000000000, 2000000000]@5 | 4:3:   | -294967296
          sum;[2000000000, 2000000000]    | 4:3:   | -294967296
          ~square;-70000                  | 6:49:  | 605032704
          ~lower;[0]@2                    | 8:     | [2147483640]
          ~scaled;50000;50000;7           | 10:74: | -7
          ~by_hand;65536;65536            | 12:48: | 0
          ~by_hand;4294967296;4294967296  | 12:    | 0
          ~add;2147483647;1               | 22:    | Total (-2147483648)
          ~at;3;[2000000000, 2000000000]  | 17:    | -294967296
          ~grow;50000;[5, 6]@2            | 26:    | [5, 6]
          """)
  void aWrapIsAWarningAtItsPlaceAndAnErrorWhenChecked(String call, String place, String wrong) {
    Ran warned = run(call, "--backend", "plain");
    assertThat(warned.exit()).isZero();
    assertThat(warned.out().strip()).isEqualTo(wrong);
    Ran checked = run(call, "--backend", "plain", "--checked");
    assertThat(checked.exit()).isEqualTo(3);
    assertThat(checked.out()).isEmpty();
    assertThat(List.of(warned.err(), checked.err()))
        .allSatisfy(err -> assertThat(err).contains("wraps.tp:" + place, "wraps here"));
  }

  /** The other branch, or the padding, wraps in each of these. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ~square;70000         | 140000
          ~lower;[10]@4         | [-2147483646]
          ~scaled;50000;50000;0 | 0
          """)
  void whatIsNotTakenSetsNothing(String call, String result) {
    for (Ran ran :
        List.of(run(call, "--backend", "plain"), run(call, "--backend", "plain", "--checked"))) {
      ran.assertPrints(result);
      assertThat(ran.err()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"interpreter", "gmw", "rep3"})
  void everyBackEndChecks(String backend) {
    run("~sum;[2147483640, 7]@4", "--backend", backend, "--checked").assertPrints("2147483647");
    assertThat(run("~sum;[2147483640, 8]@4", "--backend", backend, "--checked").exit())
        .isEqualTo(3);
  }

  @Test
  void theCircuitAnswersWhereThePlainFunctionTakesTooLong() {
    assertThat(run("~slow;60;70000", "--backend", "plain").err())
        .contains("wraps.tp:16:", "a number wraps");
    assertThat(run("~slow;60;7", "--backend", "plain").err()).isEmpty();
  }
}
