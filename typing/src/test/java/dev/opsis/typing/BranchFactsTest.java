package dev.opsis.typing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Step;
import dev.opsis.semantics.term.Arbitrary;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoolLit;
import dev.opsis.semantics.term.Free;
import dev.opsis.semantics.term.If;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Scope;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import dev.opsis.syntax.Source;
import dev.opsis.typing.internal.equality.Conversion;
import dev.opsis.typing.internal.equality.FactMark;
import dev.opsis.typing.internal.equality.Locals;
import dev.opsis.typing.internal.equality.Unfolding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What type equality learns from the condition of an {@code if}. */
class BranchFactsTest {
  private static final List<String> CONDITIONS =
      List.of(
          "a = 0",
          "0 = a",
          "a != 0",
          "a = 1",
          "a = 2",
          "a - 1 = 0",
          "a - 1 = 1",
          "a < 1",
          "a < 2",
          "a > 1",
          "a >= 2",
          "a - 2 >= 1",
          "a = b",
          "a <= b",
          "b = 0",
          "a + b = 0",
          "a = 0 || b = 0",
          "a > 0 && b > 1",
          "a = 0 && b = 0");
  private static final List<String> VIEWS =
      List.of(
          "0",
          "1",
          "2",
          "a",
          "b",
          "a + b",
          "a - 1",
          "a - 2",
          "a - 1 + 1",
          "a - 2 + 2",
          "a - 2 + 1",
          "a - 3 + 3",
          "a - 1 + b + 1",
          "b - 1 + 1",
          "(a - 1) * b + b",
          "a * b",
          "a - b + b",
          "if a <= b then a else b",
          "if a = 0 then 1 else 2");
  private static final String VECTORS =
      """
    data blank = Blank
    obliv ~t (k : uint) = if k = 0 then unit else ~int ~* ~t (k - 1)
    fn ~t#s : (k : uint) -> blank -> ~t k = \\_ _ => ~~
    fn ~t#r : (k : uint) -> ~t k -> blank = \\_ _ => Blank
    fn' peek : ~bool -> uint -> uint = \\s k => if ~bool#r s then k else 1
    """;
  private static final Elaboration EMPTY = Elaboration.of(Source.of("empty", ""));

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
    if a = 0 then ~~ else (x : ~t (a - 1 + 1))                      ; true
    if a = 0 then (x : ~t 0) else x                                  ; true
    if a = 0 then (x : ~t (a - 1 + 1)) else x                        ; false
    if a = 0 then x else (x : ~t (a - 2 + 2))                        ; false
    if a > 0 then let ~(h, t) = x in ~(h, t) else x                  ; true
    if a < 2 then x else let ~(h, i, t) = x in ~(i, h, t)            ; true
    if a = 0 then x else if a - 1 = 0 then (x : ~t 1) else (x : ~t (a - 2 + 2)) ; true
    if a - 1 = 0 then (x : ~t 1) else x                              ; false
    if a = b then (x : ~t b) else x                                  ; true
    if a = b then x else (x : ~t b)                                  ; false
    if a = 0 || b = 0 then x else (x : ~t (a - 1 + 1))               ; true
    if a = 0 && b = 0 then x else (x : ~t (a - 1 + 1))               ; false
    let y : ~t a = if a = 0 then x else x in (y : ~t (a - 1 + 1))    ; false
    if peek ~~ a = 0 then x else (x : ~t (a - 1 + 1))                ; false
    """)
  void aFactHoldsInItsBranchAlone(String body, boolean accepted) {
    Source source =
        Source.of(
            "a.tp", VECTORS + "fn' f : (a : uint) -> uint -> ~t a -> ~t a = \\a b x => " + body);
    if (accepted) {
      assertThat(Elaboration.of(source).warnings()).isEmpty();
    } else {
      assertThatThrownBy(() -> Elaboration.of(source))
          .hasMessageContaining("a.tp:6:")
          .hasMessageContaining("type mismatch");
    }
  }

  /** Tries every two conditions, nested, and every two views, against the interpreter. */
  @Test
  void viewsThatAreEqualUnderFactsHaveEqualValues() {
    Locals locals = new Locals();
    Conversion conversion = new Conversion(Unfolding.of(EMPTY.program()), locals);
    Free a = locals.assume("a", Base.UINT);
    Free b = locals.assume("b", Base.UINT);
    List<Sampled> views =
        VIEWS.stream().map(text -> Sampled.of("(" + text + " : uint)", a, b)).toList();
    List<Sampled> conditions =
        CONDITIONS.stream()
            .flatMap(text -> Stream.of(text, "not (" + text + ")"))
            .map(text -> Sampled.of(text, a, b))
            .toList();
    int gained = 0;
    for (Sampled outer : conditions) {
      for (Sampled inner : conditions) {
        List<Integer> points =
            IntStream.range(0, outer.values().size())
                .filter(i -> outer.holdsAt(i) && !inner.holdsAt(i))
                .boxed()
                .toList();
        for (int i = 0; i < views.size(); i++) {
          for (Sampled right : views.subList(0, i)) {
            Sampled left = views.get(i);
            if (locals.inBranch(
                outer.term(),
                true,
                () ->
                    locals.inBranch(
                        inner.term(), false, () -> conversion.equal(left.term(), right.term())))) {
              assertThat(points)
                  .as(
                      "%s, not %s: %s and %s",
                      outer.text(), inner.text(), left.text(), right.text())
                  .allMatch(at -> left.values().get(at).equals(right.values().get(at)));
              gained += points.isEmpty() || left.values().equals(right.values()) ? 0 : 1;
            }
          }
        }
      }
    }
    assertThat(gained).as("equalities that need a fact").isGreaterThan(5_000);
  }

  @Test
  void everyStepOfAppendKeepsItsType() throws IOException {
    Elaboration file =
        Elaboration.of(Source.read(Path.of("../conformance/language/append-on-lengths.tp")));
    Expression call =
        file.expression(Source.of("e", "~vec#r 3 (app 2 1 ~(1, 2, ()) ~(3, ()))"), file.program());
    Kernel kernel = new Kernel(file.program());
    Interpreter interpreter = new Interpreter(file.program());
    Term last = call.term();
    for (Optional<Step> step = interpreter.step(last, Padding.ZEROS);
        step.isPresent();
        step = interpreter.step(last, Padding.ZEROS)) {
      last = step.get().term();
      assertThat(kernel.typeOf(last, Mode.LEAKY)).isEqualTo(call.type());
    }
    assertThat(Printer.value(file.program(), last)).isEqualTo("[1, 2, 3]");
  }

  @Test
  void theKernelExcusesOnlyViewsAndOnlyInAMarkedBranchThatCannotRun() {
    Kernel kernel = new Kernel(Elaboration.of(Source.of("a.tp", VECTORS)).program());
    Term one = new OadtApp("~t", new UIntLit(1));
    Function<Term, Term> wrongElse =
        condition ->
            new If(
                condition, Scope.constant(one), new Arbitrary(one), FactMark.on(Unit.VALUE, false));
    assertThat(kernel.typeOf(wrongElse.apply(new BoolLit(true)), Mode.SAFE)).isEqualTo(one);
    for (Term term :
        List.of(
            wrongElse.apply(new BoolLit(false)),
            Terms.lam("c", Base.BOOL, wrongElse::apply),
            new If(
                new BoolLit(true),
                Scope.constant(Base.INT),
                new IntLit(1),
                FactMark.on(Unit.VALUE, false)),
            new If(new BoolLit(true), Scope.constant(one), new Arbitrary(one), Unit.VALUE))) {
      assertThatThrownBy(() -> kernel.typeOf(term, Mode.SAFE))
          .isInstanceOf(IllTypedException.class);
    }
  }

  /** A term over a and b, and its value for each a and b up to 4. */
  private record Sampled(String text, Term term, List<Term> values) {
    static Sampled of(String text, Free a, Free b) {
      Term function =
          EMPTY
              .expression(Source.of("e", "\\(a : uint) (b : uint) => " + text), EMPTY.program())
              .term();
      Term body = ((Lam) ((Lam) function).body().open(a)).body().open(b);
      Interpreter interpreter = new Interpreter(EMPTY.program());
      return new Sampled(
          text,
          body,
          IntStream.range(0, 25)
              .mapToObj(i -> Terms.apply(function, new UIntLit(i / 5), new UIntLit(i % 5)))
              .map(call -> interpreter.run(call, Padding.ZEROS, 1_000).result().orElseThrow())
              .toList());
    }

    boolean holdsAt(int point) {
      return values.get(point).equals(new BoolLit(true));
    }
  }
}
