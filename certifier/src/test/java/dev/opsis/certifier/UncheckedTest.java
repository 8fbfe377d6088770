package dev.opsis.certifier;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the cases skip or never reach must not pass for checked. */
class UncheckedTest {
  private static final String SIGNED = Libraries.text("certifier/src/test/resources/signed.tp");
  private static final String RELATIONS =
      """
      fn ~list#valid : list -> int -> bool = \\xs k => length xs <= k
      fn ~list#leq : int -> int -> bool = \\a b => a <= b
      """;
  private static final String STRAY_VIEW =
      "fn ~list#view : list -> int = \\xs => if length xs = 0 then 0 - 1 else length xs\n";
  private static final String STRAY_JOIN =
      "fn ~list#join : int -> int -> int = \\a b => if a = 1 && b = 0 then 0 - 1 else a + b\n";

  @Test
  void aStatedRelationJudgesAViewOutsideTheDomain() {
    assertThat(refuted(RELATIONS + STRAY_VIEW, Axiom.A_O3).inputs()).containsEntry("k", "-1");
    assertThat(refuted(RELATIONS + STRAY_JOIN, Axiom.A_R2).inputs()).containsEntry("k", "-1");
    String onlyValid = RELATIONS.replace("~list#leq", "unused");
    assertThat(refuted(onlyValid + STRAY_JOIN, Axiom.A_R3).inputs()).containsEntry("k", "-1");
  }

  @Test
  void theProverJudgesItToo() {
    String rare =
        "fn ~list#view : list -> int = \\xs => match xs with Nil => 0"
            + " | Cons x _ => if x * 3 = 370371 then 0 - 1 else length xs end";
    assertThat(refuted(RELATIONS + rare, Axiom.A_O3).inputs()).containsEntry("v", "[123457]");
  }

  @Test
  void withoutTheRelationsAViewWithNoTypeIsInconclusive() {
    for (Obligation stray :
        List.of(examine(STRAY_VIEW, Axiom.A_O3), examine(STRAY_JOIN, Axiom.A_R3))) {
      assertThat(stray.status()).isEqualTo(Status.INCONCLUSIVE);
      assertThat(stray.summary()).contains("~list (-1) does not normalise");
    }
  }

  @Test
  void halfOfTheValuesBeingTooLargeIsNoPass() {
    String wide =
        """
        data size = Small | Large
        obliv ~wide (k : uint) = if k = 0 then ~bool else ~wide (k - 1) ~* ~wide (k - 1)
        fn ~wide#s : (k : uint) -> size -> ~wide k = \\k v =>
          if k = 0 then ~bool#s (v = Small) else ~(~wide#s (k - 1) v, ~~)
        fn' ~wide#r : (k : uint) -> ~wide k -> size = \\k =>
          if k = 0 then \\b => if ~bool#r b then Small else Large else \\~(v, _) => ~wide#r (k - 1) v
        fn ~wide#view : size -> uint = \\v => match v with Small => 0 | Large => 40 end
        """;
    Obligation view = examine(wide, Axiom.A_O3);
    assertThat(view.status()).isEqualTo(Status.INCONCLUSIVE);
    assertThat(view.summary()).contains("~wide 40 is too large to build");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int * (unit -> ~list 1) = \\v => (0, F)",
        "int + (unit -> ~list 1) = \\v => inr F"
      })
  void aCastInAReturnedFunctionRuns(String rest) {
    String function = "(let w = (v :: ~list 0) in \\_ => (w :: ~list 1))";
    assertThat(refuted("fn f : ~list 0 -> " + rest.replace("F", function), Axiom.CAST).actual())
        .contains("from unit to unit ~+");
  }

  @Test
  void aFalseCastInACalleeIsNotPassedOver() {
    String text =
        """
        fn g : int -> unit = \\n => let _ = (() :: ~list (if n * 3 = 370371 then 1 else 0)) in ()
        fn f : int -> unit = \\n =>
          let _ = (() :: ~list 0) in if n = 0 then g (100000 + 23457) else ()
        """;
    assertThat(Libraries.examine(SIGNED + text, Axiom.CAST, Libraries.QUICK))
        .map(Obligation::status)
        .containsExactly(Status.TESTED, Status.FAILED);
  }

  @Test
  void aCastThatNeverRanIsNamed() {
    String text =
        """
        fn f : int -> ~list 0 = \\n =>
          if n = n then (() :: ~list 0)
          else (~int#s 0 :: ~list 0)
        """;
    assertThat(examine(text, Axiom.CAST).summary())
        .endsWith("; no case reached the cast on line " + (SIGNED.lines().count() + 3));
  }

  private static Counterexample refuted(String more, Axiom axiom) {
    Obligation obligation = examine(more, axiom);
    assertThat(obligation.status()).as(obligation.summary()).isEqualTo(Status.FAILED);
    Counterexample example = obligation.counterexample().orElseThrow();
    Libraries.assertReplays(SIGNED + more, example);
    return example;
  }

  private static Obligation examine(String more, Axiom axiom) {
    return Iterables.getOnlyElement(Libraries.examine(SIGNED + more, axiom, Libraries.QUICK));
  }
}
