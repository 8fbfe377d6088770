package dev.opsis.typing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Machine;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Step;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.BoxedBool;
import dev.opsis.semantics.term.IntLit;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Pair;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.UIntLit;
import dev.opsis.semantics.term.Unit;
import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElaborationTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      branching ; ~head 2 (~mirrored 2)                       ; ~bool#s true
      branching ; ~first (Succ Zero) ~(~int#s 4, ())          ; ~int#s 4
      branching ; ~inner_first false true                     ; ~int#s 1
      branching ; ~payload #(1, ~(~bool#s true, ()))          ; ~(~bool#s true, ())
      macros    ; ~by_macro (~chained (Some 3))               ; (~int#s 3, #((), ~inr (~int#s 3)))
      macros    ; ~by_macro (~chained None)                   ; (~int#s 0, #((), ~inl ()))
      macros    ; ~at_a_view () (~option#Some (~int#s 2))     ; ~inr (~int#s 2)
      macros    ; opened (~option#Some (~int#s (-2)))         ; -2
      macros    ; (public_match (Some 5), public_if)          ; (5, 1)
      macros    ; ~functions (~bool#s false) 9                ; ~int#s 0
      macros    ; ~mixed 3 (~int#s 2)                         ; ~bool#s false
      macros    ; equal (Some 1) (Some 1)                     ; true
      """)
  void elaboratedCodeComputes(String name, String text, String expected) throws IOException {
    Expression expression = expression(file(name), text);
    Interpreter interpreter = new Interpreter(expression.program());
    assertThat(
            Printer.value(
                expression.program(),
                interpreter.run(expression.term(), Padding.ONES, 10_000).result().orElseThrow()))
        .isEqualTo(expected);

    // The machine, which keeps its context, takes the steps of the plain relation, and each keeps
    // the type.
    Machine machine = interpreter.start(expression.term(), Padding.random(1));
    Padding padding = Padding.random(1);
    Kernel kernel = new Kernel(expression.program());
    for (Term term = expression.term(); !term.isValue(); ) {
      Step plain = interpreter.step(term, padding).orElseThrow();
      assertThat(machine.advance().rule()).isEqualTo(plain.rule());
      term = plain.term();
      assertThat(machine.term()).isEqualTo(term);
      assertThat(kernel.equivalent(kernel.typeOf(term, Mode.LEAKY), expression.type())).isTrue();
    }
    assertThat(machine.advance()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"~inl ()", "~inr (~int#s (-1))"})
  void aPrintedValueReadsBack(String payload) throws IOException {
    Elaboration file = file("macros");
    Term value = valueOf(expression(file, "(#((), " + payload + ") : #~option)"));
    assertThat(valueOf(expression(file, Printer.source(new Pair(value, new UIntLit(3))))))
        .isEqualTo(new Pair(value, new UIntLit(3)));
  }

  @Test
  void aCastWarnsOnce() {
    Source source =
        Source.of(
            "a.tp",
            "fn ~f : (b : bool) -> ~int -> if b then ~int else ~int = \\b x => (x :: if b then ~int else ~int)");
    assertThat(Elaboration.of(source).warnings())
        .singleElement()
        .extracting(Diagnostic::message)
        .isEqualTo("this cast is asserted, not proved");
  }

  @Test
  void theDeepestSourceElaborates() {
    Source source =
        Source.of(
            "a.tp",
            "fn f : int -> int = \\x => "
                + "let y = x in "
                + "let y = if x = 0 then y + 1 else y in ".repeat(9_990)
                + "y");
    Elaboration file = Elaboration.of(source);
    assertThat(DeepStack.call(() -> valueOf(expression(file, "f 0")))).isEqualTo(new IntLit(9_990));
  }

  @Test
  void theKernelRejectsALeakThatElaborationNeverSaw() {
    Kernel kernel = new Kernel(new Program(List.of()));
    Term leak = new Mux(new BoxedBool(true), new IntLit(1), new IntLit(2));
    assertThat(kernel.typeOf(leak, Mode.LEAKY)).isEqualTo(Base.INT);
    assertThatThrownBy(() -> kernel.typeOf(leak, Mode.SAFE))
        .isInstanceOf(IllTypedException.class)
        .hasMessageStartingWith("T-Mux");
  }

  @Test
  void theKernelGivesATypeItsLeastKind() throws IOException {
    Kernel kernel = new Kernel(file("macros").program());
    assertThat(kernel.kindOf(Base.UNIT)).isEqualTo(Kind.ANY);
    assertThat(kernel.kindOf(new Product(Base.UNIT, Base.UNIT))).isEqualTo(Kind.PUBLIC);
    assertThat(kernel.kindOf(new OadtApp("~option", Unit.VALUE))).isEqualTo(Kind.OBLIVIOUS);
    assertThat(kernel.kindOf(new Product(Base.OINT, Base.OINT))).isEqualTo(Kind.MIXED);
    assertThatThrownBy(() -> kernel.kindOf(new OSum(Base.INT, Base.OINT)))
        .hasMessage("K-OSum: int is not oblivious");
    assertThatThrownBy(() -> kernel.kindOf(new OadtApp("~option", new IntLit(1))))
        .hasMessageStartingWith("K-OADT");
  }

  private static Elaboration file(String name) throws IOException {
    return Elaboration.of(Source.read(Path.of("src/test/resources/accepted", name + ".tp")));
  }

  private static Expression expression(Elaboration file, String text) {
    return file.expression(Source.of("e", text), file.program());
  }

  private static Term valueOf(Expression expression) {
    return new Interpreter(expression.program())
        .run(expression.term(), Padding.ZEROS, 100_000)
        .result()
        .orElseThrow();
  }
}
