package dev.opsis.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.proofs.generators.TermCase;
import dev.opsis.proofs.internal.Sample;
import dev.opsis.proofs.theorems.Obliviousness;
import dev.opsis.semantics.Contexts;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.term.Mux;
import dev.opsis.semantics.term.Term;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Test;

class ExperimentTest {
  /** The docs quote this test. */
  @Test
  void shrinksACounterexampleAndShowsBothTraces() {
    Calculus shortCircuit =
        new Calculus() {
          @Override
          public Contexts contexts() {
            return new Contexts() {
              @Override
              public Term hole(Term term) {
                return term instanceof Mux mux && mux.condition().isValue()
                    ? null
                    : super.hole(term);
              }
            };
          }
        };

    Experiment experiment = new Experiment(shortCircuit, List.of(new Obliviousness()));
    String report = experiment.run(4, 1_000).orElseThrow().describe();

    assertThat(report + "\n")
        .isEqualTo(
"""
Obliviousness fails on
data t0 = A0
// with OADTs by shape and depth, and partial ones [0]
~if [false] then if false then () else () else ()
an observer tells these runs apart at step 1:
            ~if [false] then if false then () else () else ()
  S-Mux     ()
and
            ~if [true] then if false then () else () else ()
  S-Mux     if false then () else ()
""");
  }

  @Test
  void jqwikShrinksTheSameCases() {
    Shrinkable<TermCase> least = Sample.of(TermCase::safe, 1, 0, Sample.BATCH);
    assertThat(least.value().term().isValue()).isFalse();
    for (Optional<Shrinkable<TermCase>> next = Optional.of(least);
        next.isPresent();
        next = least.shrink().filter(c -> !c.value().term().isValue()).findFirst()) {
      assertThat(next.get().distance()).isLessThanOrEqualTo(least.distance());
      least = next.get();
    }
    assertThat(Printer.plain(least.value().term())).hasSizeLessThan(30);
    assertThat(least.value().library().toString()).startsWith("data t0 = A0\n//");
  }

  @Test
  void findsNothingUnderThePapersRules() {
    assertThat(new Experiment(new Calculus()).run(1, 200)).isEmpty();
  }
}
