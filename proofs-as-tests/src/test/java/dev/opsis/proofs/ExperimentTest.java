package dev.opsis.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.proofs.theorems.Obliviousness;
import dev.opsis.semantics.Contexts;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.Term;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExperimentTest {
  private static final Calculus SHORT_CIRCUIT =
      new Calculus() {
        @Override
        public Contexts contexts() {
          return new Contexts() {
            @Override
            public Term hole(Term term) {
              return term instanceof Mux mux && mux.condition().isValue() ? null : super.hole(term);
            }
          };
        }
      };

  @Test
  void shrinksACounterexampleAndShowsBothTraces() {
    Experiment experiment = new Experiment(SHORT_CIRCUIT, List.of(new Obliviousness()));
    String report = experiment.run(1, 1_000).orElseThrow().describe();
    assertThat(report)
        .contains("data t0 = A0\n", "an observer tells these runs apart at step", "S-Mux");
    assertThat(report.length()).as(report).isLessThan(600);
    assertThat(experiment.run(1, 1_000).orElseThrow().describe()).isEqualTo(report);
  }

  @Test
  void findsNothingUnderThePapersRules() {
    assertThat(new Experiment(new Calculus()).run(1, 200)).isEmpty();
  }
}
