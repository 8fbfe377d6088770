package dev.opsis.proofs.theorems;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.lifting.pipeline.Lifter;
import dev.opsis.lifting.rules.AlgorithmicRules;
import dev.opsis.lifting.rules.LiftingRule;
import dev.opsis.proofs.Calculus;
import dev.opsis.semantics.Contexts;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Reductions;
import dev.opsis.semantics.Rule;
import dev.opsis.semantics.Step;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.Kernel;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.statistics.Statistics;

/** The paper's calculus, which notes each rule that fires. */
final class RecordingCalculus extends Calculus {
  static final String LABEL = "rule";

  private final Set<String> fired = new HashSet<>();

  static Stream<String> reductionRules() {
    return Stream.concat(Stream.of("S_CTX"), Arrays.stream(Rule.values()).map(Rule::name));
  }

  static Stream<String> kernelRules() {
    return Stream.concat(Stream.of("tPsiProj1", "tPsiProj2"), RecordingKernel.rules().stream());
  }

  static Stream<String> liftingRules() {
    return Arrays.stream(LiftingRule.values()).map(LiftingRule::name);
  }

  /**
   * Counts the rules that this case fired. The property fails if one of {@code rules} never does.
   */
  void requireEach(Stream<String> rules) {
    fired.forEach(Statistics.label(LABEL)::collect);
    fired.clear();
    Statistics.label(LABEL)
        .coverage(
            all ->
                rules.forEach(
                    rule ->
                        all.check(rule)
                            .count(
                                n -> {
                                  assertThat(n).as("cases that fire %s", rule).isPositive();
                                })));
  }

  @Override
  public Reductions reductions() {
    return new Reductions() {
      @Override
      public Step reduce(Term redex, Program program, Padding padding) {
        Step step = super.reduce(redex, program, padding);
        if (step != null) {
          fired.add(step.rule().name());
        }
        return step;
      }
    };
  }

  @Override
  public Contexts contexts() {
    return new Contexts() {
      @Override
      public Term plug(Term term, Term e) {
        fired.add("S_CTX");
        return super.plug(term, e);
      }
    };
  }

  @Override
  public Kernel kernel(Program program) {
    return new RecordingKernel(program, fired::add);
  }

  @Override
  public Lifter lifter() {
    return new Lifter() {
      @Override
      protected AlgorithmicRules rules() {
        return new AlgorithmicRules() {
          @Override
          protected void applied(LiftingRule rule) {
            fired.add(rule.name());
          }
        };
      }
    };
  }

  @Override
  public void derived(LiftingRule rule) {
    fired.add(rule.name());
  }
}
