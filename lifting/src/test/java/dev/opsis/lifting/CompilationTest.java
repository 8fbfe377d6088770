package dev.opsis.lifting;

import static dev.opsis.lifting.ExamplePrograms.auction;
import static dev.opsis.lifting.ExamplePrograms.compile;
import static dev.opsis.lifting.ExamplePrograms.eval;
import static dev.opsis.lifting.ExamplePrograms.versionsOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.syntax.Source;
import dev.opsis.typing.LiftGoal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CompilationTest {
  /** Nothing constrains the result of {@code make} but what it is made from. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "int -> bool -> ~int | ''",
        "~int -> bool -> ~int | ~int -> bool -> #~counted",
        "~int -> ~bool -> ~int | ~int -> ~bool -> #~capped"
      })
  void prefersPublicToExactLengthToMaximumLength(String policy, String expected) {
    Compilation compilation =
        compile(
            auction()
                + """
                fn make : int -> bool -> bids = \\x twice =>
                  if twice then Bid x (Bid x Closed) else Bid x Closed
                fn best : int -> bool -> int = \\x twice => highest (make x twice)
                fn ~best : %s = %%lift best
                """
                    .formatted(policy));
    assertThat(String.join("; ", versionsOf(compilation, "make"))).isEqualTo(expected);
  }

  @Test
  void makesOneVersionForEachWayThatAFunctionIsCalled() {
    Compilation compilation =
        compile(
            """
            fn add : int -> int -> int = \\a b => a + b
            fn f : int -> int = \\x => add x 1 + add 2 x + add x 3 + add 4 5
            fn ~f : ~int -> ~int = %lift f
            """);
    assertThat(versionsOf(compilation, "add"))
        .containsExactly("~int -> int -> ~int", "int -> ~int -> ~int");
    assertThat(eval(compilation, "~int#r (~f (~int#s 10))")).isEqualTo("45");
  }

  @Test
  void forgetsWhatWasSolvedByAssumingARefutedGoal() {
    // The search first tries a at ~int -> int, solves b by assuming that, and then fails on c.
    String functions =
        """
        fn a : int -> int = \\x => let n = b x in c x
        fn b : int -> int = \\x => if true then 0 else a x
        fn c : int -> int = \\x => x
        fn top : int -> int = \\x => a x
        fn ~top : ~int -> ~int = %lift top
        """;
    assertThat(versionsOf(compile(functions), "b")).containsExactly("~int -> ~int");
    assertThatThrownBy(() -> compile(functions + "fn ~b : ~int -> int = %lift b"))
        .hasMessageContaining("cannot lift b");
  }

  @Test
  void solvesAGoalOnce() {
    String one = auction() + "fn ~a : #~capped -> ~int = %lift mean\n";
    assertThat(compile(one + "fn ~b : #~capped -> ~int = %lift mean").stats().queries())
        .isEqualTo(compile(one).stats().queries());
  }

  @Test
  void doesNotTryEveryPolicyOfAWideResult() {
    String wide = "int * ".repeat(15) + "int";
    Compilation compilation =
        compile(
            """
            fn copies : int -> %s = \\x => (%sx)
            fn first : int -> int = \\x => match copies x with (a, _) => a end
            fn ~first : ~int -> ~int = %%lift first
            """
                .formatted(wide, "x, ".repeat(15)));
    assertThat(compilation.stats().queries()).isLessThan(40);
  }

  @Test
  void queriesGrowLinearlyWithAChainOfCalls() {
    assertThat(compile(chain(200)).stats().queries())
        .isLessThanOrEqualTo(11 * compile(chain(20)).stats().queries());
  }

  @Test
  void usesAVersionWrittenByHand() {
    Compilation compilation =
        compile(
            """
            fn double : int -> int = \\x => x + x
            fn double#lift#marked : ~int -> ~int = \\x => x ~* ~int#s 100
            fn f : int -> int = \\x => double x
            fn ~f : ~int -> ~int = %lift f
            """);
    assertThat(eval(compilation, "~int#r (~f (~int#s 3))")).isEqualTo("300");
  }

  @Test
  void coercesToReachAVersionWrittenByHandWhenTheBodyCannotBeLifted() {
    Compilation compilation =
        compile(
            """
            fn same : int * int -> int * int -> bool = \\p q => p = q
            fn same#lift#parts : ~int * ~int -> ~int * ~int -> ~bool =
              \\(a, b) (c, d) => a ~= c ~&& b ~= d
            fn ~same : ~int * int -> int * int -> ~bool = %lift same
            """);
    assertThat(eval(compilation, "~bool#r (~same (~int#s 1, 2) (1, 2))")).isEqualTo("true");
  }

  @Test
  void neverDefinesAFunctionAsItself() {
    Compilation compilation =
        compile(
            """
            fn next : int -> int = \\x => x + 1
            fn next#lift#auto : ~int -> ~int = %lift next
            fn alias : int -> int = %lift next
            fn ~alias : ~int -> ~int = %lift alias
            fn ~inside : ~int -> ~int = \\x => (%lift next : ~int -> ~int) (x ~+ x)
            """);
    String expression = "~int#r (~alias (~inside (next#lift#auto (~int#s 1))))";
    assertThat(eval(compilation, expression)).isEqualTo("6");
    assertThat(eval(compile(compilation.liftedSource()), expression)).isEqualTo("6");
  }

  @Test
  void coercesAScrutineeThatHasNoMatchOfItsOwn() {
    String library =
        ExamplePrograms.without(
                ExamplePrograms.without(auction(), "~counted#~capped#coerce"), "~counted#match")
            + """
            fn ~counted#~capped#coerce : #~counted -> #~capped = \\#(n, bs) =>
              (if n = 0 then \\_ => ~capped#Closed ()
               else \\~(b, rest) => ~capped#Bid (b, ~counted#~capped#coerce #(n - 1, rest))
               : ~counted n -> #~capped) bs
            fn ~highest : #~counted -> ~int = %lift highest
            """;
    assertThat(eval(compile(library), "~int#r (~highest (%coerce bids #~counted (Bid 4 Closed)))"))
        .isEqualTo("4");
  }

  @Test
  void liftsSumsNaturalsEqualityAndConstants() {
    Compilation compilation =
        compile(
            """
            data colour = Red | Green
            fn limit : int = 7
            fn f : int + bool -> uint -> colour -> int = \\s n c =>
              match s with
              | inl x => if c = Red && n <= 3 then x + limit else 0
              | inr b => if not b then 1 else 2
              end
            fn ~f : ~int + ~bool -> uint -> colour -> ~int = %lift f
            """);
    assertThat(eval(compilation, "~int#r (~f (inl (~int#s 5)) 2 Red)")).isEqualTo("12");
  }

  @Test
  void liftedSourceLetsNoNameCaptureABuiltIn() {
    String lifted =
        "fn g : long -> int = \\~to_int => to_int ~to_int\nfn ~g : ~long -> ~int = %lift g\n";
    String text = Compilation.of(Source.of("local.tp", lifted)).liftedSource();
    assertThat(eval(compile(text), "~int#r (~g 4294967299)")).isEqualTo("3");
    Compilation hidden =
        Compilation.of(Source.of("global.tp", lifted + "fn ~to_int : ~long -> ~int = \\_ => 7"));
    assertThatThrownBy(hidden::liftedSource).hasMessageContaining("hides the built-in ~to_int");
  }

  @Test
  void liftedSourceKeepsTheUsersNamesAndComments() {
    String lifted =
        Compilation.of(ExamplePrograms.read("conformance/lawful/auction.tp")).liftedSource();
    assertThat(lifted)
        .contains("// Policy: everyone learns a cap on the number of bids.")
        .contains(
            """
            fn ~at_least : #~capped -> ~int -> #~capped = \\bs floor =>
              %match #~capped #~capped bs
                (\\_ => %coerce bids #~capped Closed)
                (\\(b, rest) =>
                  let kept = ~at_least rest floor in
            """);
  }

  @Test
  void liftedSourceLosesNothingOfAComment() {
    String replacement = Character.toString(0xFFFD);
    String text =
        "// café %s âx\nfn f : int = 1\nfn ~f : ~int = %%lift // ü\n f // ð"
            .formatted(new String(replacement.getBytes(UTF_8), ISO_8859_1));
    String lifted = Compilation.of(Source.decode("a.tp", text.getBytes(ISO_8859_1))).liftedSource();
    assertThat(lifted)
        .startsWith("// caf\\xE9 " + replacement + " \\xE2x\n")
        .endsWith("= // \\xFC\n~int#s 1 // \\xF0");
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void liftedSourceIsAcceptedAndHasNothingLeftToLift(Path file) throws IOException {
    Compilation original = Compilation.of(Source.read(file));
    Compilation again = compile(original.liftedSource());
    assertThat(again.elaboration().goals()).isEmpty();
    for (LiftGoal goal : original.elaboration().goals()) {
      assertThat(again.program().function(goal.name()).type()).isEqualTo(goal.policy());
    }
  }

  static List<Path> shipped() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String folder :
        List.of("conformance/lawful", "libraries/benchmarks", "libraries/studies")) {
      try (Stream<Path> inside = Files.list(ExamplePrograms.ROOT.resolve(folder))) {
        inside.sorted().forEach(files::add);
      }
    }
    return files;
  }

  private static String chain(int length) {
    StringBuilder text = new StringBuilder(auction());
    text.append("fn f0 : bids -> int -> bids = at_least\n");
    for (int i = 1; i < length; i++) {
      text.append(
          "fn f%d : bids -> int -> bids = \\bs y => raise (f%d bs y) y\n".formatted(i, i - 1));
    }
    return text + "fn ~f : #~counted -> ~int -> #~capped = %lift f" + (length - 1);
  }
}
