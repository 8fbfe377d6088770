package dev.opsis.lifting;

import static dev.opsis.lifting.ExamplePrograms.compile;
import static dev.opsis.lifting.ExamplePrograms.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.lifting.Derivation.View;
import dev.opsis.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DerivationTest {
  private static final String ROSES =
      """
      data colour = Red | Green
      data rose = Rose (int * bool) colour forest
      data forest = Bare | Grove rose forest
      fn size : rose -> int = \\r => match r with Rose _ _ f => 1 + sizes f end
      fn sizes : forest -> int = \\f => match f with | Bare => 0 | Grove r g => size r + sizes g end
      """;
  private static final String ROSE =
      "(Rose (1, true) Green (Grove (Rose (2, false) Red Bare) Bare))";

  @ParameterizedTest
  @EnumSource(View.class)
  void coversMutualRecursionTuplesAndOtherTypes(View view) {
    String oadt = view == View.DEPTH ? "#~rose_depth" : "#~rose_shape";
    Compilation compilation =
        compile(
            ROSES + derive(ROSES, "rose", view) + "fn ~size : " + oadt + " -> ~int = %lift size");
    assertThat(eval(compilation, "~int#r (~size (%coerce rose " + oadt + " " + ROSE + "))"))
        .isEqualTo("2");
    assertThat(eval(compilation, "~rose_depth#view " + ROSE)).isEqualTo("1");
  }

  @Test
  void buildsOnAnEarlierDerivation() {
    String first = ROSES + derive(ROSES, "colour", View.SHAPE);
    String second = first + derive(first, "rose", View.DEPTH);
    String third = derive(second, "rose", View.SHAPE);
    assertThat(third).doesNotContain("obliv ~rose_depth", "obliv ~colour");
    assertThat(compile(second + third).program().oadts()).hasSize(6);
    assertThatThrownBy(() -> derive(second, "rose", View.DEPTH)).hasMessageContaining("already");
  }

  @Test
  void restoresACoercionThatWasCutFromAnEarlierDerivation() {
    String colour = derive(ROSES, "colour", View.SHAPE);
    String text =
        ROSES + colour.substring(0, colour.indexOf("fn ~colour_shape#~colour_depth#coerce"));
    assertThat(compile(text + derive(text, "rose", View.SHAPE)).program().oadts()).hasSize(6);
  }

  @Test
  void avoidsTheNamesThatAreTaken() {
    String text = "data t = A | AShape\ndata t_shape = B\n";
    assertThat(eval(compile(text + derive(text, "t", View.SHAPE)), "~t_shape#view A"))
        .isEqualTo("AShape'");
  }

  @Test
  void saysWhyATypeHasNoOadt() {
    assertThatThrownBy(() -> derive("data a = A b\ndata b = B uint", "a", View.DEPTH))
        .hasMessageStartingWith("test.tp:2:1: error: B has a field of type uint");
    assertThatThrownBy(() -> derive("data stream = More int stream", "stream", View.SHAPE))
        .hasMessageContaining("stream has no finite value");
    assertThatThrownBy(() -> derive(ROSES, "tulip", View.DEPTH))
        .hasMessage("test.tp has no data type tulip; it has colour, rose, forest");
  }

  private static String derive(String text, String type, View view) {
    return Derivation.of(Source.of("test.tp", text), type, view);
  }

  @ParameterizedTest
  @EnumSource(View.class)
  void coversSumsHoweverTheyNest(View view) {
    String text =
"""
data t = T (unit + int * (bool + t)) (int + t) | TLL
fn total : t -> int = \\v => match v with
  | TLL => 0
  | T a b =>
    (match a with
     | inl _ => 1
     | inr (n, c) => n + match c with | inl _ => 10 | inr u => total u end
     end) + match b with | inl n => n | inr u => total u end
  end
fn wrap : t -> t = \\v => T (inr (100, inr v)) (inl 1000)
fn f : t -> int = \\v => total (wrap v)
""";
    String oadt = view == View.DEPTH ? "~t_depth" : "~t_shape";
    String value = "(T (inr (2, inl true)) (inr (T (inl ()) (inr TLL))))";
    Compilation compilation =
        compile(text + derive(text, "t", view) + "fn ~f : #" + oadt + " -> ~int = %lift f");
    assertThat(eval(compilation, "~int#r (~f (%coerce t #" + oadt + " " + value + "))"))
        .isEqualTo("1113");
    assertThat(eval(compilation, "~t_depth#r 3 (~t_depth#s 3 " + value + ") = " + value))
        .isEqualTo("true");
  }

  @Test
  void aShapeShowsEveryUintAndSaysSo() {
    String text =
"""
data colour = Red | Green
data stock = Out | Item uint (int * colour) stock
fn slots : stock -> uint = \\s => match s with | Out => 0 | Item n _ r => n + slots r end
""";
    String derived = derive(text, "stock", View.SHAPE);
    assertThat(derived)
        .contains("so is every uint in it", "obliv ~colour_depth")
        .doesNotContain("~stock_depth");
    Compilation compilation =
        compile(text + derived + "fn ~slots : #~stock_shape -> uint = %lift slots");
    assertThat(
            eval(
                compilation,
                "~slots (%coerce stock #~stock_shape (Item 3 (7, Red) (Item 4 (8, Green) Out)))"))
        .isEqualTo("7");
    assertThatThrownBy(() -> derive(text + derived, "stock", View.SHAPE))
        .hasMessageContaining("already");
  }

  @Test
  void recognisesADerivationThatHadToTakeAnotherName() {
    String text =
"""
data t = A int
obliv ~t_depth (_ : unit) = unit
fn ~t_depth#s : (u : unit) -> t -> ~t_depth u = \\_ _ => ()
fn ~t_depth#r : (u : unit) -> ~t_depth u -> t = \\_ _ => A 0
""";
    String first = text + derive(text, "t", View.DEPTH);
    assertThat(derive(first, "t", View.SHAPE))
        .contains("~t_shape#~t_depth'#coerce")
        .doesNotContain("obliv ~t_depth");
  }

  @Test
  void boundsTheCombinationsOfSums() {
    assertThat(derive("data t = T" + " (unit + int)".repeat(6), "t", View.DEPTH))
        .contains("~t_depth#T");
    assertThatThrownBy(() -> derive("data t = T" + " (unit + int)".repeat(7), "t", View.DEPTH))
        .hasMessageContaining("combine in over 64 ways");
  }
}
