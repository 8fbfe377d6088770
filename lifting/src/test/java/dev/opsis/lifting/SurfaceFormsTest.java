package dev.opsis.lifting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Outcome;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Printer;
import dev.opsis.syntax.Source;
import dev.opsis.typing.Expression;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms that elaboration removes give the right values, as written and once lifted. */
class SurfaceFormsTest {
  private static final Compilation FORMS =
      Compilation.of(ExamplePrograms.read("conformance/language/patterns.tp"));
  private static final List<Integer> EDGES =
      List.of(Integer.MIN_VALUE, -7, -1, 0, 2, 7, Integer.MAX_VALUE);

  static String value(Compilation compilation, String text) {
    Expression e =
        compilation.elaboration().expression(Source.of("e", text), compilation.program());
    return Printer.plain(
        ((Outcome.Value) new Interpreter(e.program()).run(e.term(), Padding.random(1), 1_000_000))
            .value());
  }

  @Test
  void operatorsAgreeWithJava() {
    for (int a : EDGES) {
      for (int b : EDGES) {
        Map<String, Boolean> comparisons =
            Map.of("<", a < b, ">", a > b, ">=", a >= b, "!=", a != b);
        comparisons.forEach(
            (op, truth) -> {
              assertThat(value(FORMS, a + op + b)).isEqualTo(truth.toString());
              assertThat(value(FORMS, "~bool#r (" + a + " ~" + op + " " + b + ")"))
                  .isEqualTo(truth.toString());
            });
        int rest = b == 0 ? a : a % b;
        assertThat(value(FORMS, a + " % " + b + " = " + rest)).isEqualTo("true");
        assertThat(value(FORMS, "~int#r (" + a + " ~% " + b + ") = " + rest)).isEqualTo("true");
      }
      assertThat(value(FORMS, "-(" + a + ") = " + -a + " && ~int#r (~-(" + a + ")) = " + -a))
          .isEqualTo("true");
    }
  }

  @Test
  void aRemainderEvaluatesEachOperandOnce() {
    assertThat(value(FORMS, "1000" + " % 999".repeat(60))).isEqualTo("1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      let p'1 = 5 in match Cons 1 Nil with | Cons x Nil => x + p'1 | _ => 0 end     ; 6
      let x = Cons 1 Nil in match x with | Cons x (Cons _ _) => x | y => zeros y + 3 end ; 3
      match (1, false) with | (0, _) => 1 | (_, true) => 2 | (n, false) => n + 2 end ; 3
      match -1 with | 1 => 1 | -1 => 2 | n => n end                                  ; 2
      match (inr (Cons 4 Nil) : int + list) with | inr (Cons (n : int) _) => n | _ => 0 end ; 4
      (7 : uint) % 4                                                                 ; 3
      Cons 1 Nil != Nil                                                              ; true
      ~int#r (inner (~inr (~inl 8)))                                                 ; 8
      ~int#r (inner (~inr (~inr ())))                                                ; 0
      """)
  void theFirstArmThatMatchesIsTaken(String text, String expected) {
    assertThat(value(FORMS, text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      match Nil with | Nil => 0 | Cons _ Nil => 1 end               ; no arm for Cons _ (Cons _ _)
      match (Nil, true) with | (Nil, _) => 0 | (_, true) => 1 end   ; no arm for (Cons _ _, false)
      match 1 with | 0 => 0 | 1 => 1 end                            ; no arm for _
      match Nil with | Nil => 0 | Cons _ _ => 1 | _ => 2 end        ; never reached
      match 1 with | 0 => 0 | 0 => 1 | _ => 2 end                   ; never reached
      match Nil with | Cons _ (Cons _) => 0 | _ => 1 end            ; has 2 fields, not 1
      match Nil with | Cons _ Nill => 0 | _ => 1 end                ; unknown constructor
      match Nil with | Cons Nil _ => 0 | _ => 1 end                 ; e:1:23: error: this is not a value of a data type
      -(1 : uint)                                                   ; type mismatch
      1 < 2 > 3                                                     ; do not chain
      (2147483648 : ~int)                                           ; does not fit
      """)
  void aFaultIsNamed(String text, String message) {
    assertThatThrownBy(() -> value(FORMS, text)).hasMessageContaining(message);
  }

  @Test
  void theLiftedSourceCompiles() {
    assertThat(Compilation.of(Source.of("lifted", FORMS.liftedSource())).elaboration().goals())
        .isEmpty();
  }
}
