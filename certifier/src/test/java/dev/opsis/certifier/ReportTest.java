package dev.opsis.certifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.syntax.Source;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final Source OPTION =
      Source.of(
          "it's.tp",
          Libraries.edit(Libraries.text("libraries/option.tp"), "#((), ~inl ())", "#((), ~~)"));

  @Test
  void oneSeedGivesOneReport() {
    assertThat(Certifier.certify(OPTION, Libraries.QUICK.withSeed(7)))
        .isEqualTo(Certifier.certify(OPTION, Libraries.QUICK.withSeed(7)));
    assertThat(JsonReport.render(Certifier.certify(OPTION, Settings.DEFAULT)))
        .isEqualTo(JsonReport.render(Certifier.certify(OPTION, Settings.DEFAULT)));
  }

  @Test
  void theJsonHasTheDocumentedFields() {
    assertThat(JsonReport.render(Certifier.certify(OPTION, Libraries.QUICK.withSeed(7))))
        .hasLineCount(1)
        .startsWith("{\"file\":\"it's.tp\",\"verdict\":\"refuted\",\"seed\":7,")
        .contains(
            "{\"id\":\"A-O1\",\"subject\":\"~option\",\"instance\":\"~option#s\",\"line\":7,\"status\":\"by-definition\",\"cases\":0,")
        .contains(
            "\"counterexample\":{\"inputs\":{\"x1\":\"()\"},\"expected\":\"None\",\"actual\":\"Some 0\",");
  }

  @Test
  void theTextShowsTheCounterexampleAndQuotesItsCommand() {
    assertThat(TextReport.render(Certifier.certify(OPTION, Libraries.QUICK)))
        .contains(
            """
        it's.tp:21: A-I1 failed for ~option#None
          claim:    a constructor instance builds what its constructor builds
          given:    x1 = ()
          expected: None
          actual:   Some 0
          replay:   opsis eval 'it'\\''s.tp' 'match ~option#None () with #(k, v) => ~option#r k v end'
        """);
  }

  @Test
  void settingsAreValuesAndRefuseAnEmptyBudget() {
    Settings base = Settings.DEFAULT;
    assertThat(base.withSeed(2)).hasSameHashCodeAs(base.withSeed(2));
    assertThat(List.of(base.withSeed(2), base.withCases(2), base.withFuel(2), base.withBound(2)))
        .doesNotContain(base);
    assertThatThrownBy(() -> base.withCases(0)).hasMessage("cases must be at least 1, not 0");
    assertThatThrownBy(() -> base.withFuel(0)).hasMessage("fuel must be at least 1, not 0");
    assertThatThrownBy(() -> base.withBound(-1)).hasMessage("bound must be at least 0, not -1");
  }

  @Test
  void progressCountsEveryObligationInOrder() {
    List<Obligation> heard = new ArrayList<>();
    Report report =
        Certifier.certify(
            OPTION, Libraries.QUICK, (obligation, done, total) -> heard.add(done - 1, obligation));
    assertThat(heard).isEqualTo(report.obligations());
  }
}
