package dev.opsis.certifier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.syntax.Source;
import org.junit.jupiter.api.Test;

/** One fault reads as one. */
class BlameTest {
  @Test
  void aFalseCastIsNotCalledALeak() {
    Report report = certify(Libraries.text("conformance/unlawful/false-cast.tp"));
    assertThat(report.obligations())
        .filteredOn(
            obligation -> obligation.axiom() == Axiom.OBLIVIOUSNESS && obligation.status().isOpen())
        .singleElement()
        .satisfies(
            obligation -> {
              assertThat(obligation.status()).isEqualTo(Status.INCONCLUSIVE);
              assertThat(obligation.cause().orElseThrow())
                  .startsWith("cast of ~counted#reshape, on line 38");
            });
  }

  @Test
  void whatCallsAFaultyInstanceNamesIt() {
    Report report =
        certify(
            Libraries.edit(
                Libraries.text("libraries/trees.tp"),
                "~(x, ~deep#reshape (from",
                "~(x ~+ x, ~deep#reshape (from"));
    assertThat(report.obligations())
        .filteredOn(obligation -> obligation.status().isOpen())
        .map(
            obligation ->
                obligation.instance()
                    + obligation
                        .cause()
                        .map(cause -> " <- " + cause.replaceAll(",.*", ""))
                        .orElse(""))
        .containsExactly(
            "~deep#reshape",
            "~deep#Node <- A-R4 of ~deep#reshape",
            "~spined#~deep#coerce <- A-R4 of ~deep#reshape");
    assertThat(TextReport.render(report)).containsOnlyOnce("replay:");
    assertThat(JsonReport.render(report)).contains("\"cause\":\"A-R4 of ~deep#reshape, on line ");
  }

  private static Report certify(String text) {
    return Certifier.certify(Source.of("a.tp", text), Libraries.QUICK);
  }
}
