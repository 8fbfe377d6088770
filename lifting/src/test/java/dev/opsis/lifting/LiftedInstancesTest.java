package dev.opsis.lifting;

import static dev.opsis.lifting.ExamplePrograms.auction;
import static dev.opsis.lifting.ExamplePrograms.compile;
import static dev.opsis.lifting.ExamplePrograms.eval;
import static dev.opsis.lifting.ExamplePrograms.without;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An instance that is made by {@code %lift} is never lifted through itself. */
class LiftedInstancesTest {
  private static final String COERCE = "~counted#~capped#coerce";
  private static final String FUNCTIONS =
      """
      fn same : bids -> bids = \\bs => bs
      fn copy : bids -> bids = \\bs =>
        match bs with | Closed => Closed | Bid b rest => Bid b (copy rest) end
      fn bid : int * bids -> bids = \\(b, rest) => Bid b rest
      fn closed : unit -> bids = \\_ => Closed
      fn ~highest : #~counted -> ~int = %lift highest
      fn ~serious : #~counted -> #~capped = %lift serious
      fn' open : #~capped -> bids = \\#(n, v) => ~capped#r n v
      """;
  private static final String COUNTED = "(%coerce bids #~counted (Bid 300 (Bid 4 Closed)))";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%lift copy",
        "\\bs => (%lift copy : #~counted -> #~capped) bs",
        "~copy  fn ~copy : #~counted -> #~capped = %lift copy"
      })
  void aCoercionIsLiftedFromTheOtherInstances(String body) {
    String text = without(auction(), COERCE) + FUNCTIONS + coercion(body);
    assertComputes(text, "open (" + COERCE + " " + COUNTED + ")", "[300, 4]");
    assertComputes(text, "open (~serious " + COUNTED + ")", "[300]");
  }

  /** Without its view, {@code ~capped} has no value but by the two instances that wait. */
  @Test
  void twoLiftedInstancesDoNotGoThroughEachOther() {
    String library = without(without(auction(), COERCE), "~capped#Closed");
    String text =
        library
            + FUNCTIONS
            + coercion("%lift copy")
            + "fn ~capped#Closed : unit -> #~capped = %lift closed\n";
    assertComputes(text, "open (" + COERCE + " " + COUNTED + ")", "[300, 4]");
    assertThatThrownBy(() -> compile(without(text, "~capped#view")))
        .hasMessageContaining("cannot lift closed")
        .hasMessageContaining("cannot lift copy");
  }

  /** In source, {@code %coerce box #~c} would take the shorter way through {@code ~c#view}. */
  @Test
  void liftedSourceSpellsOutACoercionThatAvoidsAnInstance() {
    String text =
        """
        data box = Box int
        fn same : box -> box = \\b => b
        obliv ~a (_ : unit) = ~int
        fn ~a#s : (u : unit) -> box -> ~a u = \\_ b => match b with Box n => ~int#s n end
        fn' ~a#r : (u : unit) -> ~a u -> box = \\_ n => Box (~int#r n)
        fn ~a#view : box -> unit = \\_ => ()
        obliv ~c (_ : unit) = ~int
        fn ~c#s : (u : unit) -> box -> ~c u = \\_ b => match ~hide b with #(_, n) => n end
        fn' ~c#r : (u : unit) -> ~c u -> box = \\_ n => Box (~int#r n)
        fn ~c#view : box -> unit = \\_ => ()
        fn ~a#~c#coerce : #~a -> #~c = \\#(u, n) => #(u, n)
        fn ~hide : box -> #~c = %lift same
        """;
    assertComputes(text, "~c#r () (~c#s () (Box 7))", "Box 7");
  }

  @Test
  void versionsThatAreLiftedFromEachOtherEnd() {
    assertComputes(
        """
        fn f : int -> int = \\x => x + 1
        fn g : int -> int = \\x => f x
        fn f#lift#by_g : ~int -> ~int = %lift g
        fn ~f : ~int -> ~int = %lift f
        """,
        "~int#r (~f (f#lift#by_g (~int#s 1)))", "3");
  }

  @Test
  void anInstanceThatCanOnlyBeLiftedThroughItselfIsRefused() {
    assertThatThrownBy(
            () -> compile(without(auction(), COERCE) + FUNCTIONS + coercion("%lift same")))
        .hasMessageContaining("cannot lift same")
        .hasMessageContaining(COERCE + " needs a %lift that would go through it")
        .hasMessageContaining("help: write " + COERCE + " without %lift");
    String bid = "fn ~capped#Bid : ~int * #~capped -> #~capped = %lift bid";
    assertThatThrownBy(() -> compile(without(auction(), "~capped#Bid") + FUNCTIONS + bid))
        .hasMessageContaining("~capped#Bid needs a %lift that would go through it");
  }

  @Test
  void aMatchCannotTakeItsValueApartByALiftedMatch() {
    String match =
        """
        fn ~counted#match : #~counted -> (unit -> 'a) -> (~int * #~counted -> 'a) -> 'a =
          \\bs closed bid => bid (~highest bs, bs)
        """;
    assertThatThrownBy(() -> compile(without(auction(), "~counted#match") + FUNCTIONS + match))
        .hasMessageContaining("~counted#match needs a %lift that would go through it");
  }

  private static String coercion(String body) {
    return "fn " + COERCE + " : #~counted -> #~capped = " + body + "\n";
  }

  private static void assertComputes(String text, String expression, String expected) {
    Compilation compilation = compile(text);
    assertThat(eval(compilation, expression)).isEqualTo(expected);
    assertThat(eval(compile(compilation.liftedSource()), expression)).isEqualTo(expected);
  }
}
