package dev.opsis.certifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.certifier.internal.Examiner;
import dev.opsis.certifier.internal.duties.CallGraph;
import dev.opsis.certifier.internal.induction.Induction;
import dev.opsis.lifting.Compilation;
import dev.opsis.lifting.Derivation;
import dev.opsis.semantics.Interpreter;
import dev.opsis.solver.SmtSolver;
import dev.opsis.syntax.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InductionTest {
  private static final String LISTS = Libraries.text("libraries/lists.tp");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "data t = Nil | Cons int t",
        "data t = Leaf | Node t int t",
        "data t = Rose int forest  data forest = Bare | Grove t forest",
        "data t = Null | Bool bool | Num int | Arr items | Obj members  data items = End | Item t items  data members = Done | Member int t members"
      })
  void everyAxiomOfADerivedOadtIsProved(String data) {
    // The library by shape holds the one by depth too.
    assertThat(
            Libraries.unsettled(
                data + "\n" + Derivation.of(Source.of("a.tp", data), "t", Derivation.View.SHAPE)))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "libraries/trees.tp",
        "libraries/studies/k-means.tp",
        "conformance/lawful/views.tp",
        "certifier/src/test/resources/helpers.tp"
      })
  void everyAxiomOfALawfulLibraryIsProved(String file) {
    assertThat(Libraries.unsettled(Libraries.text(file))).isEmpty();
  }

  @Test
  void aLiftedFunctionRestsOnTheAxiomsUnlessItUsesAHandWrittenInstance() {
    String text =
        LISTS
            + """
            fn double : int -> int = \\x => x + x
            fn double#lift#product : ~int -> ~int = \\x => x ~* ~int#s 2
            fn doubled : list -> int = \\xs => double (sum xs)
            fn ~doubled : #~bounded -> ~int = %lift doubled
            """;
    Report report = Certifier.certify(Source.of("a.tp", text), Libraries.QUICK);
    assertThat(find(report, Axiom.REFINEMENT, "~sum").proof().orElseThrow().scope())
        .isEqualTo("for every view, wherever it ends, by the lifting theorem");
    assertThat(find(report, Axiom.REFINEMENT, "~doubled").proof().orElseThrow().allViews())
        .isFalse();
    assertThat(JsonReport.render(report))
        .contains("\"bound\":3,\"allViews\":true,\"scope\":\"for every view\"")
        .contains("\"allViews\":false");
    assertThat(TextReport.verdict(report))
        .matches(
            "a.tp: certified \\(\\d+ proved \\[\\d+ for every view, 1 up to size 3], \\d+ tested only; seed 1\\)");
  }

  @ParameterizedTest
  @CsvSource({"from * 3 = 1029 && to = from, 343", "from - 9000 = 9000 && 1 <= to, 18000"})
  void aFailedStepPointsAtAViewThatNoLiteralNames(String condition, String view) {
    String right = "~inr ~(x, ~bounded#reshape (from - 1) (to - 1) rest)";
    Report report =
        Certifier.certify(
            Source.of(
                "a.tp",
                Libraries.edit(LISTS, right, "if " + condition + " then ~inl () else " + right)),
            Libraries.QUICK);
    assertThat(find(report, Axiom.A_R4, "~bounded#reshape").counterexample().orElseThrow().inputs())
        .containsEntry("k", view);
    assertThat(find(report, Axiom.REFINEMENT, "~at_most").proof().map(Obligation.Proof::allViews))
        .isNotEqualTo(Optional.of(true));
  }

  /** The type stops growing, so a huge view is as cheap as any, and may not be assumed away. */
  @Test
  void aHugeIntViewIsCoveredWhereItsTypeIsSmall() {
    String text =
        """
      data box = Box int
      obliv ~b (k : int) = if k <= 0 || 5 <= k then ~int else ~b (k - 1)
      fn ~b#s : (k : int) -> box -> ~b k = \\k b =>
        if k <= 0 || 5 <= k then match b with Box x => ~int#s (if k - 7 = 900000000 then 0 else x) end
        else ~b#s (k - 1) b
      fn' ~b#r : (k : int) -> ~b k -> box = \\k =>
        if k <= 0 || 5 <= k then \\x => Box (~int#r x) else \\v => ~b#r (k - 1) v
      """;
    assertThat(
            find(Certifier.certify(Source.of("a.tp", text), Libraries.QUICK), Axiom.A_O2, "~b#r")
                .counterexample()
                .orElseThrow()
                .inputs())
        .containsEntry("k", "900000007");
  }

  @Test
  void whatInductionLeavesFallsBackAndSaysWhy() {
    String text =
        Libraries.edit(
                LISTS,
                "fn ~exact#view : list -> uint = length",
                "fn ~exact#view : list -> uint = \\xs => length xs + steps 27 * 0")
            + "fn steps : uint -> uint = \\n => if n <= 1 then 0 else 1 + steps (if n / 2 * 2 = n then n / 2 else 3 * n + 1)";
    Obligation view =
        find(
            Certifier.certify(Source.of("a.tp", text), Libraries.QUICK), Axiom.A_O3, "~exact#view");
    assertThat(view.proof().orElseThrow().bound()).isEqualTo(3);
    assertThat(view.summary())
        .endsWith("not for every view, since the recursion of steps is not shown to end");
  }

  @Test
  void aSolverThatGivesUpProvesNothingThatNeedsIt() {
    Compilation compilation = Compilation.of(Source.of("a.tp", LISTS));
    List<String> proved = new ArrayList<>();
    new Induction(
            compilation.program(),
            new CallGraph(compilation.program()),
            (script, wanted, limit) -> new SmtSolver.Unknown("no"),
            QueryLog.NONE)
        .prove(
            Libraries.duties(compilation),
            (duty, result) -> {
              if (result instanceof Induction.ForAllViews) {
                proved.add(duty.instance().name());
              }
            });
    assertThat(proved).isEmpty();
  }

  @Test
  void aCounterexampleToAProvedLawIsAnInternalError() {
    Compilation compilation =
        Compilation.of(
            Source.of("a.tp", Libraries.edit(LISTS, "length xs <= k", "length xs + 1 <= k")));
    Examiner examiner =
        new Examiner(new Interpreter(compilation.program()), List.of(), Libraries.QUICK);
    assertThatThrownBy(
            () ->
                examiner.examine(
                    Libraries.duties(compilation).get(1), new Induction.ForAllViews(false)))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining(
            "A-O2 of ~bounded#r was proved for every view, but the reference interpreter refutes it");
  }

  private static Obligation find(Report report, Axiom axiom, String instance) {
    return report.obligations().stream()
        .filter(o -> o.axiom() == axiom && o.instance().equals(instance))
        .findFirst()
        .orElseThrow();
  }
}
