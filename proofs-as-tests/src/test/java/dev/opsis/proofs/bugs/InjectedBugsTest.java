package dev.opsis.proofs.bugs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.proofs.Counterexample;
import dev.opsis.proofs.Experiment;
import dev.opsis.proofs.Theorem;
import dev.opsis.proofs.theorems.Theorems;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random programs alone must catch each bug. A plain build tries one seed, on the theorems that
 * bear on the bug's area; the {@code bugs} profile tries ten, on them all. The limit is a number of
 * cases, so the verdict does not depend on the machine.
 */
class InjectedBugsTest {
  private static final int SEEDS = Integer.getInteger("opsis.seeds", 1);
  private static final String ONLY = System.getProperty("opsis.bug", "");
  private static final int MAX_CASES = Integer.getInteger("opsis.cases", 20_000);

  private static final Map<String, String> BY_AREA =
      Map.of(
          "semantics",
              "Progress|Determinism.*|Obliviousness|Semantic.*|OnlyWell.*|.*OfTypeEquality|CorrectnessOfLifting",
          "typing", "AcceptedTermsAreSafe|Inversion|SoundnessOfTypeEquality",
          "witnesses", ".*OfMergeability|.*OfCoercion|.*OfWitnesses",
          "lifting", "(Regularity|Correctness)OfLifting|.*OfAlgorithmicLifting",
          "relation", "AntiMonotonicity|AdequacyOfRefinement|CorrectnessOf.*",
          "structures", ".*Axioms?|CorrectnessOfLifting",
          "runtime", "RuntimeAgreesWithInterpreter");

  static List<Bug> bugs() {
    return Bug.all().stream().filter(bug -> bug.toString().contains(ONLY)).toList();
  }

  @ParameterizedTest
  @MethodSource("bugs")
  void isCaughtWithEverySeed(Bug bug) {
    List<Counterexample> found = new ArrayList<>();
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    for (int seed = 1; seed <= SEEDS; seed++) {
      long start = System.nanoTime();
      new Experiment(bug.calculus(), theoremsFor(bug)).run(seed, MAX_CASES).ifPresent(found::add);
      seconds.accept((System.nanoTime() - start) / 1e9);
    }
    if (SEEDS > 1) {
      System.out.println(row(bug, found, seconds));
    }
    assertThat(found).hasSize(SEEDS);
  }

  private static List<Theorem<?>> theoremsFor(Bug bug) {
    String names = SEEDS > 1 ? ".*" : BY_AREA.get(bug.area());
    return Theorems.ALL.stream().filter(theorem -> theorem.name().matches(names)).toList();
  }

  private static String row(Bug bug, List<Counterexample> found, DoubleSummaryStatistics seconds) {
    Map<String, Long> catches =
        found.stream()
            .collect(
                Collectors.groupingBy(
                    Counterexample::theorem, TreeMap::new, Collectors.counting()));
    String theorems =
        catches.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .map(entry -> entry.getKey() + " " + entry.getValue())
            .collect(Collectors.joining(", "));

    return String.format(
        Locale.ROOT,
        "%s | %d of %d seeds | mean %.0f cases | mean %.2f s | worst %.2f s | %s",
        bug,
        found.size(),
        SEEDS,
        found.stream().mapToLong(Counterexample::cases).average().orElse(0),
        seconds.getAverage(),
        seconds.getMax(),
        theorems);
  }
}
