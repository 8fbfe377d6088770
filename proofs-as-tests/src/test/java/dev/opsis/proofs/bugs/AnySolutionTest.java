package dev.opsis.proofs.bugs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.lifting.pipeline.Lifter;
import dev.opsis.lifting.rules.AlgorithmicRules;
import dev.opsis.lifting.rules.Anf;
import dev.opsis.lifting.rules.Generation;
import dev.opsis.lifting.rules.Placeholder;
import dev.opsis.lifting.rules.Template;
import dev.opsis.lifting.search.CompatibilityClass;
import dev.opsis.lifting.search.Instances;
import dev.opsis.proofs.Counterexample;
import dev.opsis.proofs.Experiment;
import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.theorems.CorrectnessOfLifting;
import dev.opsis.proofs.theorems.RegularityOfLifting;
import dev.opsis.proofs.theorems.SoundnessOfAlgorithmicLifting;
import dev.opsis.semantics.Program;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/**
 * The A-rules are sound for every solution of their constraints, not only for the cheapest. Costs
 * that favour secrets reach the others, and so show a constraint that the usual costs make idle.
 */
class AnySolutionTest {
  private static final AlgorithmicRules UNCONSTRAINED_LITERALS =
      new AlgorithmicRules() {
        @Override
        protected Template literal(Anf.Literal e, Placeholder x, Generation gamma) {
          return sigma -> e.value();
        }
      };

  @Test
  void theRulesAreSoundWhenSecretsAreCheap() {
    assertThat(search(new AlgorithmicRules()).map(Counterexample::describe)).isEmpty();
  }

  @Test
  void aLiteralOfAnyTypeIsCaughtWhenSecretsAreCheap() {
    assertThat(search(UNCONSTRAINED_LITERALS)).isPresent();
  }

  private static Optional<Counterexample> search(AlgorithmicRules rules) {
    Lifter lifter =
        new Lifter() {
          @Override
          protected AlgorithmicRules rules() {
            return rules;
          }

          @Override
          protected Instances instances(Program program, Predicate<String> matchMerges) {
            return new Instances(program, matchMerges) {
              @Override
              public int penalty(CompatibilityClass type, int member) {
                return super.penalty(type, type.size() - 1 - member);
              }
            };
          }
        };
    List<Theorem<?>> theorems =
        List.of(
            new SoundnessOfAlgorithmicLifting(),
            new RegularityOfLifting(),
            new CorrectnessOfLifting());
    return new Experiment(LiftingBugs.with(lifter), theorems).run(1, 200);
  }
}
