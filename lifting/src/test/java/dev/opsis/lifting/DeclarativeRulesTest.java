package dev.opsis.lifting;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.lifting.pipeline.Lifter;
import dev.opsis.lifting.pipeline.Lifting;
import dev.opsis.lifting.rules.Goal;
import dev.opsis.lifting.rules.NotDerivable;
import dev.opsis.lifting.rules.Version;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Terms;
import dev.opsis.syntax.Source;
import dev.opsis.typing.elab.ElaboratedFile;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DeclarativeRulesTest {
  private static final String PUBLIC =
      """
      data two = A int | B two
      data three = X | Y | Z
      fn f : two -> two = \\v => match v with
        | A n => A n
        | B w => match f w with | A n => A n | B u => u end
        end
      """;

  @Test
  void refusesAMatchWhoseInstanceHasMoreBranches() {
    Source types = Source.of("types.tp", PUBLIC);
    String oadts =
        Derivation.of(types, "two", Derivation.View.DEPTH)
            + Derivation.of(types, "three", Derivation.View.DEPTH);
    ElaboratedFile file = ElaboratedFile.of(Source.of("f.tp", PUBLIC + oadts));
    Psi two = new Psi("~two_depth");
    Lifting lifting =
        new Lifter()
            .lift(
                file.program(),
                file.matchCopies(),
                Map.of("~f", new Goal("f", Terms.arrow(two, two))));
    Version own = lifting.elaborate(name -> 0).versions().get(0);
    // The recursive call now seems to give a value with three constructors.
    Goal wrong = new Goal("f", Terms.arrow(two, new Psi("~three_depth")));
    List<Version> edited = List.of(new Version(own.name(), wrong, own.source(), own.target()));

    assertThatThrownBy(() -> lifting.derive(edited, rule -> {})).isInstanceOf(NotDerivable.class);
  }
}
