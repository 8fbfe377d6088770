package dev.opsis.proofs;

import dev.opsis.lifting.pipeline.Lifter;
import dev.opsis.lifting.rules.AlgorithmicRules;
import dev.opsis.lifting.rules.LiftingRule;
import dev.opsis.semantics.Contexts;
import dev.opsis.semantics.Padding;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.Reductions;
import dev.opsis.semantics.Rule;
import dev.opsis.semantics.Step;
import dev.opsis.semantics.term.Term;
import dev.opsis.typing.Kernel;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The paper's calculus, which notes every rule that fires and how each case of a theorem ends. */
final class Coverage extends Calculus {
  private final Set<String> fired = new HashSet<>();
  private final Map<String, Map<Verdict, Integer>> verdicts = new TreeMap<>();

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

  void count(Theorem<?> theorem, Verdict verdict) {
    verdicts
        .computeIfAbsent(theorem.name(), name -> new EnumMap<>(Verdict.class))
        .merge(verdict, 1, Integer::sum);
  }

  /** The share of a theorem's cases that ended so, in percent. */
  double percentage(Theorem<?> theorem, Verdict verdict) {
    Map<Verdict, Integer> counts = verdicts.get(theorem.name());
    return 100.0 * counts.getOrDefault(verdict, 0) / sum(counts);
  }

  int cases() {
    return verdicts.values().stream().mapToInt(Coverage::sum).sum();
  }

  int theorems() {
    return verdicts.size();
  }

  /** The S-, T-, K-, A- and L-rules that no case has used. */
  Set<String> unfired() {
    Set<String> rules = new TreeSet<>(RecordingKernel.rules());
    rules.addAll(List.of("S_CTX", "tPsiProj1", "tPsiProj2"));
    Stream.concat(Arrays.stream(Rule.values()), Arrays.stream(LiftingRule.values()))
        .forEach(rule -> rules.add(rule.name()));
    rules.removeAll(fired);
    return rules;
  }

  @Override
  public String toString() {
    StringBuilder table = new StringBuilder();
    verdicts.forEach((name, counts) -> table.append("%-34s%s%n".formatted(name, counts)));
    return table + "%d cases".formatted(cases());
  }

  private static int sum(Map<Verdict, Integer> counts) {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }
}
