package dev.opsis.lifting;

import static dev.opsis.lifting.Programs.compile;
import static dev.opsis.lifting.Programs.eval;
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
}
