package dev.opsis.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.syntax.parse.Parsing;
import dev.opsis.syntax.tree.Declaration;
import dev.opsis.syntax.tree.Expr;
import dev.opsis.syntax.tree.TypeExpr;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParsingTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      a || b && c = d + e * f g ; (a || (b && (c = (d + (e * f g)))))
      a - b - c                 ; ((a - b) - c)
      k-1                       ; (k - 1)
          f -1 - -g x * 2           ; ((f - 1) - (-g x * 2))
          a%b % c ~% 2 + 1          ; ((((a % b) % c) % 2) + 1)
          f%not t < g %C t          ; (f%not t < g %C t)
          a<-1 && b ~>= c || d!=e   ; (((a < -1) && (b >= c)) || (d != e))
      a ~+ b ~* c ~<= d         ; ((a + (b * c)) <= d)
      f (-1) - 1                ; (f (-1) - 1)
      init + int_option + end'  ; ((init + int_option) + end')
      ~a#~b#coerce x * ~vec'#s  ; (~a#~b#coerce x * ~vec'#s)
      """)
  void operatorsGroupAsDocumented(String text, String grouped) {
    assertThat(group(Parsing.expression(Source.of("e", text)))).isEqualTo(grouped);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a -> b + c * d ~+ e ~* f     ; (a -> (b + (c * (d ~+ (e ~* f)))))
      a * b * c -> d -> e          ; ((a * (b * c)) -> (d -> e))
      if x then a else b + c -> d  ; (if x then a else b + c -> d)
      ~t (n - 1) ~* ~t n           ; (~t (n - 1) ~* ~t n)
      """)
  void typeFormersGroupToTheRight(String text, String grouped) {
    assertThat(
            group(
                ((Declaration.Fn) Parsing.file(Source.of("t", "fn f : " + text + " = x")).get(0))
                    .type()))
        .isEqualTo(grouped);
  }

  @ParameterizedTest
  @CsvSource({
    "größe, Identifier",
    "名前٣, Identifier",
    "𝑥₁, Identifier",
    "~ʰé, Identifier",
    "Été, Constructor",
    "ǅ, Constructor",
    "𝐀b, Constructor",
    "ªx, Identifier"
  })
  void theFirstLetterOfAnyScriptTellsAConstructor(String name, String form) {
    Expr parsed = Parsing.expression(Source.of("e", name));
    assertThat(parsed.getClass().getSimpleName()).isEqualTo(form);
    assertThat(parsed.span().text()).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x→y", "٣x", "x€", "Ⅷ"})
  void aSymbolOrALeadingDigitIsNoPartOfAName(String text) {
    assertThatThrownBy(() -> Parsing.expression(Source.of("e", text)))
        .hasMessageContaining("unexpected character U+");
  }

  @Test
  void aTypeShowsWhereTheNextBindingStarts() {
    Expr.Let first =
        (Expr.Let) Parsing.expression(Source.of("e", "let a = f x b : int = (g b : int) in b"));
    assertThat(first.value().span().text()).isEqualTo("f x");
    assertThat(((Expr.Let) first.body()).value().span().text()).isEqualTo("(g b : int)");
  }

  @Test
  void oneRunReportsAnErrorInEachDefinition() {
    Source source =
        Source.of(
            "a.tp",
            """
        fn a : int = (1 + 2
        fn fine : int = 1
        data t = lower
        fn b : = 1
        fn c : int = if true then *1 else 2
        fn d : bool = 1 <= 2 <= 3
        """);
    assertThatThrownBy(() -> Parsing.file(source))
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            e ->
                assertThat(e.diagnostics())
                    .map(d -> d.span() + " " + d.message())
                    .containsExactly(
                        "a.tp:1:20 syntax error: expected `)`, found the end of the definition",
                        "a.tp:3:10 syntax error: expected `|` or a constructor in upper case, found `lower`",
                        "a.tp:4:8 syntax error: expected a type, found `=`",
                        "a.tp:5:27 syntax error: expected an expression, found `*`",
                        "a.tp:6:22 syntax error: comparisons do not chain"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "(;)",
        "inl ;",
        "- ;",
        "1 + ;",
        "\\x => ;",
        "let x = 1 in ;",
        "if a then b else ;",
        "f (;)",
        "C 1 (;)",
        "(1 + ;)",
        "(1, 2, ;)",
        "match ; with A => 1 end"
      })
  void nestingIsFineToTheLimitAndALimitBeyond(String open, String close) throws Exception {
    IntFunction<Source> nested =
        n -> Source.of("e", open.repeat(n) + "x" + (close == null ? "" : close.repeat(n)));
    assertThat(deep(() -> Parsing.expression(nested.apply(10_000))).span().line()).isEqualTo(1);
    for (int depth : new int[] {10_002, 60_000}) {
      assertThatThrownBy(() -> deep(() -> Parsing.expression(nested.apply(depth))))
          .cause()
          .hasMessageContaining("over the limit of 10,000 deep")
          .matches(e -> ((DiagnosticException) e).isLimit());
    }
  }

  private static <T> T deep(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "deep", 512L << 20).start();
    return task.get();
  }

  private static String group(Expr expr) {
    return expr instanceof Expr.Infix e
        ? "(" + group(e.left()) + " " + e.symbol() + " " + group(e.right()) + ")"
        : expr.span().text();
  }

  private static String group(TypeExpr type) {
    if (type instanceof TypeExpr.Arrow t) {
      return "(" + group(t.domain()) + " -> " + group(t.codomain()) + ")";
    } else if (type instanceof TypeExpr.Sum t) {
      return "(" + group(t.left()) + (t.oblivious() ? " ~+ " : " + ") + group(t.right()) + ")";
    } else if (type instanceof TypeExpr.Product t) {
      return "(" + group(t.left()) + (t.oblivious() ? " ~* " : " * ") + group(t.right()) + ")";
    }
    return type.span().text();
  }
}
