package dev.opsis.certifier;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.opsis.certifier.internal.Examiner;
import dev.opsis.lifting.Compilation;
import dev.opsis.semantics.Contexts;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Reductions;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that hide from simple generators. Testing alone must find them, so the bound is 0. */
class FaultsTest {
  private static final Settings TESTING_ONLY = Settings.DEFAULT.withBound(0);
  private static final String LISTS = Libraries.text("libraries/lists.tp");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      lists  ; A_R4 ; ~inr ~(x, ~bounded#reshape (from - 1) (to - 1) rest) ; if 7 <= from && to + 2 = from then ~inl () else ~inr ~(x, ~bounded#reshape (from - 1) (to - 1) rest)
      lists  ; A_I1 ; #(k + 1, ~inr ~(x, rest))  ; #(k + 1, if k = 23 then ~inl () else ~inr ~(x, rest))
      lists  ; A_I1 ; #(k + 1, ~(x, rest))       ; #(k + 1, ~(x ~* ~int#s 2 ~/ ~int#s 2, rest))
      lists  ; A_I1 ; #(k + 1, ~(x, rest))       ; #(k + 1, ~(~if x ~= ~int#s 90210 then ~~ else x, rest))
      lists  ; A_O2 ; length xs <= k             ; length xs <= k && not (length xs = 6)
      lists  ; A_R1 ; \\a b => a <= b            ; \\a b => a / 2 <= b / 2
      lists  ; A_R1 ; \\a b => a <= b            ; \\a b => a <= b && b <= a + 3
      lists  ; A_R2 ; if a <= b then b else a    ; (a + b + 1) / 2
      lists  ; A_R3 ; \\a b => a <= b            ; \\a b => b <= a
      lists  ; A_E1 ; ~inl _ => nil ()           ; ~inl _ => cons (~int#s 0, #(0, ()))
      trees  ; A_O3 ; ~deep#join (~deep#view l) (~deep#view r) + 1 ; (if ~deep#view l + 3 <= ~deep#view r then ~deep#view l else ~deep#join (~deep#view l) (~deep#view r)) + 1
      trees  ; A_R3 ; Branch bl br => Branch (~spined#join al bl) ; Branch bl br => Branch al
      record ; A_O1 ; p = Badge badge || p = Salary salary ; p = Badge badge || p = Salary salary || p = Salary badge
      record ; A_O3 ; Employee badge _ => Badge badge ; Employee badge _ => Badge (if badge <= (-1) then 0 else badge)
      option ; A_I1 ; \\_ => #((), ~inl ())      ; \\_ => #((), ~~)
      """)
  void isRefuted(String library, Axiom axiom, String right, String wrong) {
    String text = Libraries.edit(Libraries.text("libraries/" + library + ".tp"), right, wrong);
    assertRefuted(text, axiom);
  }

  @Test
  void aHandWrittenHigherOrderVersionIsHeldToItsSource() {
    assertRefuted(
        """
        fn fold : (int -> int -> int) -> int -> int * bool = \\f x => (f x 1, true)
        fn fold#lift#swapped : (~int -> ~int -> ~int) -> ~int -> ~int * bool = \\f x => (f (~int#s 1) x, true)
        """,
        Axiom.REFINEMENT);
  }

  @Test
  void aPredicateMayBeTrueNineTimesRunning() {
    assertRefuted(
        LISTS
            + """
          fn all : (int -> bool) -> list -> bool = \\p xs => match xs with Nil => true | Cons x t => p x && all p t end
          fn go : (~int -> ~bool) -> uint -> (k : uint) -> ~exact k -> ~bool = \\p seen k =>
            if k = 0 then \\_ => ~bool#s true
            else \\~(x, t) => if seen = 9 then ~bool#s true else p x ~&& go p (seen + 1) (k - 1) t
          fn all#lift#nine : (~int -> ~bool) -> #~exact -> ~bool = \\p #(k, v) => go p 0 k v
          """,
        Axiom.REFINEMENT);
  }

  @Test
  void aLiftInsideAFunctionHasItsObligationAndReplays() {
    assertRefuted(
        """
        fn inc : int -> int = \\x => x + 1
        fn inc#lift#wrong : ~int -> ~int = \\x => x
        fn twice : int -> int + bool = \\x => inl (inc (inc x))
        fn ~use : ~int -> ~int + bool = \\x => (%lift twice : ~int -> ~int + bool) x
        """,
        Axiom.REFINEMENT);
  }

  @Test
  void aPublicLoopCounterDoesNotStarveTheViews() {
    assertRefuted(
        LISTS
            + """
        fn repeat : int -> list -> int = \\n xs => if n = 0 then 0 else sum xs + repeat (n - 1) xs
        fn repeat#lift#wrong : int -> #~bounded -> ~int = \\n xs =>
          match xs with #(k, _) => if n = 0 || 3 + 4 <= k then ~int#s 0 else ~sum xs ~+ repeat#lift#wrong (n - 1) xs end
        """,
        Axiom.REFINEMENT);
  }

  @Test
  void aCounterexampleIsShrunk() {
    String text = Libraries.edit(LISTS, "length xs <= k", "length xs <= k && not (length xs = 6)");
    assertThat(failures(text, Axiom.A_O2).get(0).inputs())
        .containsEntry("k", "6")
        .containsEntry("v", "[0, 0, 0, 0, 0, 0]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a + b + 1", "if a <= b then b + 1 else a", "2 * a + b"})
  void aJoinNeedNotBeLeastIdempotentOrCommutative(String join) {
    String text =
        Libraries.edit(
            Libraries.edit(LISTS, "fn ~bounded#leq", "fn unused"), "if a <= b then b else a", join);
    for (Axiom axiom : List.of(Axiom.A_R1, Axiom.A_R3, Axiom.A_R4)) {
      assertThat(Libraries.examine(text, axiom, Libraries.QUICK))
          .singleElement()
          .extracting(Obligation::status)
          .isEqualTo(Status.PROVED);
    }
  }

  @Test
  void lawfulStructuresInOtherStylesRaiseNoAlarm() throws IOException {
    Report report =
        Certifier.certify(Source.read(Path.of("src/test/resources/styles.tp")), Libraries.QUICK);
    assertThat(report.verdict()).as(TextReport.render(report)).isEqualTo(Verdict.CERTIFIED);
  }

  @Test
  void anInstanceThatLoopsIsNamed() {
    String text =
        Libraries.edit(
            LISTS,
            "fn ~exact#view : list -> uint = length",
            "fn ~exact#view : list -> uint = \\xs => 1 + ~exact#view xs");
    Obligation view = Libraries.examine(text, Axiom.A_O3, Libraries.QUICK.withFuel(20_000)).get(1);
    assertThat(view.status()).isEqualTo(Status.INCONCLUSIVE);
    assertThat(view.summary()).contains("out of fuel in ~exact#view", "--fuel");
  }

  @Test
  void aTypeWithoutValuesIsNeverCertified() {
    Report report =
        Certifier.certify(
            Source.of(
                "a.tp",
                """
        data blank = Blank
        obliv ~bad (n : uint) = ~int ~* ~bad (n + 1)
        fn ~bad#s : (n : uint) -> blank -> ~bad n = \\_ _ => ~~
        fn ~bad#r : (n : uint) -> ~bad n -> blank = \\_ _ => Blank
        """),
            Libraries.QUICK.withFuel(20_000));
    assertThat(report.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(TextReport.render(report)).contains("~bad 0 does not normalise");
  }

  @Test
  void aMuxThatShortCircuitsShowsInTheTraces() {
    Contexts lazy =
        new Contexts() {
          @Override
          public Term hole(Term term) {
            return term instanceof Mux mux && mux.condition().isValue() ? null : super.hole(term);
          }
        };
    Compilation compilation =
        Compilation.of(
            Source.of("a.tp", "fn ~f : ~bool -> ~int -> ~int = \\c x => ~if c then x ~+ x else x"));
    Examiner examiner =
        new Examiner(
            new Interpreter(compilation.program(), lazy, new Reductions()),
            List.of(),
            Libraries.QUICK);
    List<List<String>> traces =
        examiner
            .examine(Libraries.duties(compilation).get(0))
            .obligation()
            .counterexample()
            .orElseThrow()
            .traces();
    assertThat(traces).map(Iterables::getLast).containsExactly("4 S-Mux [?]", "4 S-Mux [?] ~+ [?]");
  }

  private static void assertRefuted(String text, Axiom axiom) {
    assertThat(failures(text, axiom))
        .isNotEmpty()
        .allSatisfy(example -> Libraries.assertReplays(text, example));
  }

  private static List<Counterexample> failures(String text, Axiom axiom) {
    return Libraries.examine(text, axiom, TESTING_ONLY).stream()
        .filter(obligation -> obligation.summary().startsWith("testing"))
        .map(obligation -> obligation.counterexample().orElseThrow())
        .toList();
  }
}
