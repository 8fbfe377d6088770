package dev.opsis.lifting;

import static dev.opsis.lifting.ExamplePrograms.auction;
import static dev.opsis.lifting.ExamplePrograms.without;
import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.syntax.Diagnostic;
import dev.opsis.syntax.DiagnosticException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {
  @Test
  void namesTheCallsTheLineAndTheInstance() {
    String text =
        without(auction(), "~counted#~capped#coerce")
            + """
            fn outer : bids -> bids = \\bs => serious bs
            fn ~outer : #~counted -> #~counted = %lift outer
            """;
    Diagnostic error = refusal(text);
    assertThat(error.span().text()).isEqualTo("%lift outer");
    assertThat(error.message()).endsWith(": ~counted has no #join");
    assertThat(notes(error))
        .containsExactly(
            "serious | outer calls serious : #~counted -> #~counted",
            "at_least | serious calls at_least : #~counted -> int -> #~counted",
            "if floor <= b then Bid b kept else kept | this branches on a secret, so its results of type #~counted must be merged",
            "define ~counted#join and ~counted#reshape, or use an OADT that has them in the policy");
  }

  @ParameterizedTest
  @CsvSource({
    "~capped#Bid, ~capped has no #Bid",
    "~capped#match, ~capped has no #match",
    "~capped#reshape, ~capped has no #reshape"
  })
  void namesTheOneInstanceThatIsMissing(String instance, String reason) {
    String library = auction().substring(0, auction().indexOf("obliv ~counted"));
    String goal = "fn ~f : #~capped -> ~int -> #~capped = %lift at_least";
    assertThat(refusal(without(library, instance) + goal).message()).endsWith(": " + reason);
  }

  @Test
  void namesAMissingViewOrCoercion() {
    String same = "fn same : bids -> bids = \\bs => bs\nfn ~same : %s = %%lift same";
    assertThat(refusal(auction() + same.formatted("#~capped -> #~counted")).message())
        .endsWith(": ~capped has no #~counted#coerce");
    assertThat(
            refusal(without(auction(), "~counted#view") + same.formatted("bids -> #~counted"))
                .message())
        .endsWith(": ~counted has no #view");
  }

  @Test
  void followsASecretResultToWhereItIsMade() {
    Diagnostic error =
        refusal(
            """
            fn sign : int -> int = \\x => if 0 <= x then 1 else 0
            fn f : int -> int * int = \\x => (3, sign x)
            fn ~f : ~int -> int * int = %lift f
            """);
    assertThat(notes(error))
        .containsExactly(
            "sign | f calls sign : ~int -> ~int",
            "if 0 <= x then 1 else 0 | this is a secret of type ~int, but must be public",
            "put ~int there in the policy");
  }

  @Test
  void reportsAMissingMatchTogetherWithAPublicResult() {
    String text = without(auction(), "~capped#match") + "fn ~f : #~capped -> int = %lift highest";
    assertThat(refusal(text).message())
        .contains("~capped has no #match", "the policy makes public");
  }

  @Test
  void doesNotBlameACalleeThatCouldBeLifted() {
    Diagnostic error =
        refusal(
            """
            fn inc : int -> int = \\x => x + 1
            fn f : int -> bool = \\x => inc x <= 3
            fn ~f : ~int -> bool = %lift f
            """);
    assertThat(notes(error).get(0)).startsWith("inc x <= 3 | ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "uint; if x = 0 then 1 else 2; if x = 0 then 1 else 2; chooses between values of type uint",
        "int + int; if x = 0 then inl 1 else inr 2; if x = 0 then inl 1 else inr 2; of type int + int",
        "box; Box (x + 1); x + 1; a secret goes into a public field",
        "bool; (x, 1) = (2, 3); x; compared with a structural =",
        "int; let _ = ~int#s 1 in x; ~int#s 1; f is not ordinary public code"
      })
  void pointsAtWhatNoInstanceCouldMend(String type, String body, String place, String reason) {
    Diagnostic error =
        refusal(
            "data box = Box int\nfn f : int -> %s = \\x => %s\nfn ~f : ~int -> %s = %%lift f"
                .formatted(type, body, type.equals("int") ? "~int" : type));
    assertThat(error.message()).endsWith(reason);
    assertThat(notes(error).get(0)).startsWith(place + " | ");
  }

  private static Diagnostic refusal(String text) {
    try {
      ExamplePrograms.compile(text);
    } catch (DiagnosticException e) {
      assertThat(e.diagnostics()).hasSize(1);
      return e.diagnostics().get(0);
    }
    throw new AssertionError("the program was accepted");
  }

  private static List<String> notes(Diagnostic error) {
    return error.notes().stream()
        .map(note -> note.span().map(span -> span.text() + " | ").orElse("") + note.text())
        .toList();
  }
}
