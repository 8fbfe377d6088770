package dev.opsis.proofs.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.opsis.proofs.Calculus;
import dev.opsis.proofs.Counterexample;
import dev.opsis.proofs.Experiment;
import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.generators.LibraryCache;
import dev.opsis.proofs.theorems.Theorems;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * What the {@code mutation} profile runs on each of PIT's mutants: an experiment on the default
 * theorems that bear on an area, and nothing else. An experiment stops at its first counterexample,
 * so most mutants cost a few cases.
 */
abstract class MutantExperiment {
  private final List<Theorem<?>> theorems;
  private final int cases;
  private final boolean shapesLibraries;

  /** Where a mutant {@code shapesLibraries}, one that it checked must not be left for the next. */
  MutantExperiment(String names, int cases, boolean shapesLibraries) {
    this.theorems = Theorems.ALL.stream().filter(theorem -> theorem.name().matches(names)).toList();
    for (String name : Splitter.on('|').split(names)) {
      assertThat(theorems).as(name).anyMatch(theorem -> theorem.name().matches(name));
    }
    this.cases = cases;
    this.shapesLibraries = shapesLibraries;
  }

  @Test
  void survivesTheTheorems() {
    if (shapesLibraries) {
      LibraryCache.clear();
    }
    assertThat(new Experiment(new Calculus(), theorems).run(1, cases).map(Counterexample::theorem))
        .isEmpty();
  }
}
