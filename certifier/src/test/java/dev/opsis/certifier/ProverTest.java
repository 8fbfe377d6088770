package dev.opsis.certifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.certifier.internal.Examiner;
import dev.opsis.certifier.internal.duties.Duty;
import dev.opsis.certifier.internal.prover.Prover;
import dev.opsis.lifting.Compilation;
import dev.opsis.semantics.Contexts;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Reductions;
import dev.opsis.semantics.Step;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.BoxedInt;
import dev.opsis.semantics.term.Term;
import dev.opsis.syntax.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProverTest {
  private static final String LISTS = Libraries.text("libraries/lists.tp");

  @ParameterizedTest
  @CsvSource({"lists, 6", "trees, 3"})
  void everyAxiomOfAShippedLibraryIsProved(String library, int bound) {
    Compilation compilation =
        Compilation.of(Source.of("a.tp", Libraries.text("libraries/" + library + ".tp")));
    Examiner examiner =
        new Examiner(
            new Interpreter(compilation.program()), List.of(), Settings.DEFAULT.withBound(bound));
    for (Duty duty : Libraries.duties(compilation)) {
      if (duty.axiom().id().startsWith("A-") && !duty.isByDefinition()) {
        assertThat(examiner.prove(duty))
            .as(duty.instance().name())
            .isInstanceOfSatisfying(
                Prover.Proved.class,
                proved ->
                    assertThat(proved.proof().bound() == bound || proved.proof().allViews())
                        .as(duty.instance().name())
                        .isTrue());
      }
    }
  }

  @Test
  void aFaultInOneValueOfThePaddingIsFoundAndReplayed() {
    String text =
        Libraries.edit(
            LISTS,
            "#(k + 1, ~(x, rest))",
            "#(k + 1, ~(~if ~prr (~inl () : unit ~+ ~int) ~* ~int#s 3 ~= ~int#s 370371 then ~int#s 5 else x, rest))");
    Counterexample example = refutedByProver(text, Axiom.A_I1, Libraries.QUICK);
    assertThat(example.padding().text()).endsWith(",123457");
  }

  @Test
  void aFaultInAnIntegerThatAViewPublishesIsFound() {
    String text =
        Libraries.edit(
            Libraries.text("libraries/record.tp"),
            "employee (~int#s badge, hidden)",
            "employee (~int#s (if badge * 5 = 1234565 then 0 else badge), hidden)");
    assertThat(refutedByProver(text, Axiom.A_E1, Libraries.QUICK).inputs())
        .containsEntry("k", "Badge 246913");
  }

  @Test
  void aFaultPastTheBoundNeedsALargerOne() {
    String text =
        Libraries.edit(
            LISTS,
            "#(k + 1, ~(x, rest))",
            "#(k + 1, ~(if k = 4 + 4 then ~if x ~* ~int#s 3 ~= ~int#s 370371 then ~int#s 5 else x else x, rest))");
    assertThat(Libraries.examine(text, Axiom.A_I1, Libraries.QUICK.withBound(7)).get(3).proof())
        .contains(new Obligation.Proof(7, "every value at views 0 to 7"));
    assertThat(refutedByProver(text, Axiom.A_I1, Libraries.QUICK.withBound(8)).expected())
        .startsWith("[123457, 0,");
  }

  @Test
  void aCycleOfJoinsIsFound() {
    String text =
        Libraries.edit(
            Libraries.edit(LISTS, "fn ~bounded#leq", "fn unused"),
            "if a <= b then b else a",
            "if a = 3 && b = 2 then 1 else if a <= b then b else a");
    Compilation compilation = Compilation.of(Source.of("a.tp", text));
    Duty order =
        Libraries.duties(compilation).stream()
            .filter(duty -> duty.axiom() == Axiom.A_R1)
            .findFirst()
            .orElseThrow();
    assertThat(
            new Examiner(new Interpreter(compilation.program()), List.of(), Libraries.QUICK)
                .prove(order))
        .isInstanceOf(Prover.Refuted.class);
  }

  @Test
  void integersThatShapeATypeAreSaidToBeSampled() {
    List<Obligation> retractions =
        Libraries.examine(
            Libraries.text("conformance/lawful/views.tp"), Axiom.A_O2, Libraries.QUICK);
    assertThat(retractions)
        .map(obligation -> obligation.subject() + ": " + obligation.proof().orElseThrow().scope())
        .contains(
            "~claim: for every view",
            "~rules: every value at views of depth 0 to 3",
            "~term: every value at views 0 to 3; other integers in views were only sampled");
  }

  @Test
  void aCounterexampleThatTheInterpreterDeniesIsAnInternalError() {
    Reductions blind =
        new Reductions() {
          @Override
          protected Step mux(BoxedBool condition, Term onTrue, Term onFalse) {
            return super.mux(
                onTrue.equals(new BoxedInt(5)) ? new BoxedBool(false) : condition, onTrue, onFalse);
          }
        };
    Compilation compilation =
        Compilation.of(
            Source.of(
                "a.tp",
                "fn f : int -> int = \\x => x  fn f#lift#a : ~int -> ~int = \\x => ~if x ~= ~int#s 9 then ~int#s 5 else x"));
    Examiner examiner =
        new Examiner(
            new Interpreter(compilation.program(), new Contexts(), blind),
            List.of(),
            Libraries.QUICK);
    assertThatThrownBy(() -> examiner.prove(Libraries.duties(compilation).get(0)))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("reference interpreter");
  }

  private static Counterexample refutedByProver(String text, Axiom axiom, Settings settings) {
    List<Obligation> failed =
        Libraries.examine(text, axiom, settings).stream()
            .filter(obligation -> obligation.status() == Status.FAILED)
            .toList();
    assertThat(failed)
        .singleElement()
        .extracting(Obligation::summary)
        .isEqualTo("the prover found a counterexample");
    Libraries.assertReplays(text, failed.get(0).counterexample().orElseThrow());
    return failed.get(0).counterexample().orElseThrow();
  }
}
