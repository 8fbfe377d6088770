package dev.opsis.certifier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.syntax.Source;
import org.junit.jupiter.api.Test;

class DisclosureTest {
  private static final String OPTION =
      """
      data option = None | Some int
      obliv ~o (_ : unit) = ~int ~* ~int ~* ~int
      fn ~o#s : (u : unit) -> option -> ~o u = \\_ o =>
        match o with None => ~(~int#s 0, ~int#s 0, ~int#s 0) | Some x => ~(~int#s 1, ~int#s x, ~int#s 0) end
      fn first : uint -> int -> int -> int = \\n a b => if n = 0 then a else first (n - 1) a b
      fn' ~o#r : (u : unit) -> ~o u -> option = \\_ ~(tag, x, y) => ~if tag ~= ~int#s 0 then None else
      """;

  @Test
  void aChoiceThatTheRuntimeMergesOpensNothing() {
    Obligation merged = examine("~if tag ~= ~int#s 1 then Some (~int#r x) else Some (~int#r y)");
    assertThat(merged.proof().orElseThrow().allViews()).isTrue();
  }

  @Test
  void aSecretThatIsHandedToAPublicRecursionIsOpened() {
    Obligation opened = examine("Some (first 3 (~int#r x) (~int#r y))");
    assertThat(opened.counterexample().orElseThrow().inputs()).containsKeys("k", "~v1", "~v2", "v");
    assertThat(opened.counterexample().orElseThrow().actual()).contains("for ~v1 and");
  }

  @Test
  void theProverFindsALeakAtOneValue() {
    assertThat(
            examine(
                    "~if tag ~* ~int#s 3 ~= ~int#s 370371 then Some (first 3 (~int#r x) (~int#r y)) else Some (~int#r x)")
                .summary())
        .isEqualTo("the prover found a counterexample");
  }

  private static Obligation examine(String rest) {
    Report report = Certifier.certify(Source.of("a.tp", OPTION + rest), Libraries.QUICK);
    return report.obligations().stream()
        .filter(o -> o.axiom() == Axiom.DISCLOSURE)
        .findFirst()
        .orElseThrow();
  }
}
