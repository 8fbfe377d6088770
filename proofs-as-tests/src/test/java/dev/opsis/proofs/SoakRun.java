package dev.opsis.proofs;

import dev.opsis.proofs.internal.Sample;
import dev.opsis.proofs.theorems.Theorems;
import dev.opsis.semantics.support.DeepStack;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The {@code soak} profile: very many cases of the default theorems, a thousand to a library. */
class SoakRun {
  private static final int CASES = Integer.getInteger("opsis.cases", 1_000_000);
  private static final int BATCH = 1_000;

  private final Trial trial = new Trial(new Calculus());
  private final Map<String, Map<Verdict, Integer>> verdicts = new TreeMap<>();

  @Test
  void findsNothing() {
    List<Theorem<?>> round =
        Theorems.ALL.stream()
            .<Theorem<?>>flatMap(theorem -> Collections.nCopies(theorem.share(), theorem).stream())
            .toList();
    try {
      DeepStack.call(
          () -> {
            for (int number = 0; number < CASES; number++) {
              attempt(round.get(number % round.size()), number);
            }
            return CASES;
          });
    } finally {
      verdicts.forEach((name, counts) -> System.out.printf("%-34s%s%n", name, counts));
      System.out.println("seed " + RunSize.SEED);
    }
  }

  private <C> void attempt(Theorem<C> theorem, int number) {
    Sample<C> sample = Sample.of(theorem.cases()::generate, RunSize.SEED, number, BATCH);
    try {
      verdicts
          .computeIfAbsent(theorem.name(), name -> new EnumMap<>(Verdict.class))
          .merge(theorem.check(sample.value(), trial), 1, Integer::sum);
    } catch (RuntimeException e) {
      throw new AssertionError(
          new Counterexample(theorem, sample, trial, number + 1).describe(), e);
    }
  }
}
