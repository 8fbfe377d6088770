package dev.opsis.typing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.semantics.term.Global;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import dev.opsis.typing.internal.problem.SourceProblem;
import dev.opsis.typing.internal.problem.TypeProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One golden file for each kind of error: {@code errors/KIND.tp} gives {@code errors/KIND.txt}. Run
 * with {@code -Dgolden.update} to write them anew.
 */
class ErrorsTest {
  private static final Path FOLDER = Path.of("src/test/resources/errors");

  static Stream<String> kinds() {
    return Arrays.stream(SourceProblem.class.getPermittedSubclasses())
        .flatMap(family -> Arrays.stream(family.getPermittedSubclasses()))
        .filter(kind -> kind != TypeProblem.LiftInExpression.class)
        .map(Class::getSimpleName);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void describesItself(String kind) throws IOException {
    Source source = Source.of(kind + ".tp", Files.readString(FOLDER.resolve(kind + ".tp")));
    String message =
        Assertions.assertThrows(DiagnosticException.class, () -> Elaboration.of(source))
                .getMessage()
            + "\n";
    Path golden = FOLDER.resolve(kind + ".txt");
    if (System.getProperty("golden.update") != null) {
      Files.writeString(golden, message);
    }
    assertThat(message).isEqualTo(Files.readString(golden));
  }

  @Test
  void anExpressionMayNameALiftingButNotAskForOne() {
    Elaboration file =
        Elaboration.of(
            Source.of("a.tp", "fn f : int -> int = \\x => x  fn ~f : ~int -> ~int = %lift f"));
    assertThat(file.expression(Source.of("e", "(%lift f : ~int -> ~int)"), file.program()).term())
        .isEqualTo(new Global("~f"));
    assertThatThrownBy(
            () -> file.expression(Source.of("e", "(%lift f : int -> ~int)"), file.program()))
        .hasMessageContaining("the file has no %lift");
  }

  @Test
  void eachFaultyDefinitionHasOneErrorAndItsUsersHaveNone() {
    Source source =
        Source.of(
            "a.tp",
            """
        fn a : int = true
        fn b : nowhere -> int = \\_ => 1
        fn c : int = a + b ()
        fn d : bool = 1
        """);
    assertThatThrownBy(() -> Elaboration.of(source))
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            e -> assertThat(e.diagnostics()).map(d -> d.span().line()).containsExactly(1, 2, 4));
  }

  @Test
  void aNameThatOnlyLooksTheSameIsExplained() {
    String decomposed = "cafe" + Character.toString(0x301);
    assertThatThrownBy(
            () ->
                Elaboration.of(Source.of("a.tp", "fn café : int = 1  fn f : int = " + decomposed)))
        .hasMessageContaining("composes its accents in another way");
  }
}
