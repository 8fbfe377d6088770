package dev.opsis.proofs.generators;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.proofs.internal.Inhabitants;
import dev.opsis.proofs.internal.Meaning;
import dev.opsis.semantics.Interpreter;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Pair;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class EquationsTest {
  /**
   * A fallacy that were true, or that the numbers of a substitution missed, would catch nothing.
   */
  @Test
  void theNumbersOfClosingSubstitutionsRefuteEachFallacyAndNoLaw() {
    Program program = new Program(Equations.table().functions());
    Meaning meaning = new Meaning(new Interpreter(program), 1);
    Inhabitants inhabitants = new Inhabitants(program, new SplittableRandom(1));
    List<Inhabitants.Range> ranges = List.of(Inhabitants.Range.values());
    for (Equations.Equation row : Equations.table().rows()) {
      int refuted = 0;
      int agreed = 0;
      for (int i = 0; i < 300; i++) {
        Inhabitants.Range range = ranges.get(i % ranges.size());
        Pair sides = row.at(type -> inhabitants.of(type, range));
        try {
          boolean same = meaning.sameValue(sides.left(), sides.right());
          agreed += same ? 1 : 0;
          refuted += same ? 0 : 1;
        } catch (Meaning.Unsettled e) {
          // An overflow counts for neither.
        }
      }
      assertThat(refuted == 0 && agreed > 0).as(row.text()).isEqualTo(row.holds());
    }
  }
}
