package dev.opsis.proofs;

import static com.google.common.base.Preconditions.checkArgument;

import dev.opsis.proofs.internal.Sample;
import dev.opsis.proofs.theorems.Theorems;
import dev.opsis.semantics.support.DeepStack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Looks for a counterexample to any theorem under a calculus. */
public record Experiment(Calculus calculus, List<Theorem<?>> theorems) {
  public Experiment {
    theorems = List.copyOf(theorems);
    checkArgument(!theorems.isEmpty(), "an experiment needs a theorem");
  }

  /** An experiment on all the theorems. */
  public Experiment(Calculus calculus) {
    this(calculus, Theorems.ALL);
  }

  /**
   * Tries up to {@code cases} cases, of the theorems in turn. A seed always gives the same ones.
   */
  public Optional<Counterexample> run(long seed, long cases) {
    return DeepStack.call(() -> search(seed, cases));
  }

  private Optional<Counterexample> search(long seed, long limit) {
    List<Theorem<?>> round = new ArrayList<>();
    for (int turn = 0, added = -1; added != round.size(); turn++) {
      added = round.size();
      for (Theorem<?> theorem : theorems) {
        if (turn < theorem.share()) {
          round.add(theorem);
        }
      }
    }
    Trial trial = new Trial(calculus);

    Optional<Counterexample> found = Optional.empty();
    for (long number = 0; number < limit && found.isEmpty(); number++) {
      found = attempt(round.get((int) (number % round.size())), trial, seed, number);
    }
    return found;
  }

  private static <C> Optional<Counterexample> attempt(
      Theorem<C> theorem, Trial trial, long seed, long number) {
    Sample<C> sample;
    try {
      sample = Sample.of(theorem.cases()::generate, seed, number, Sample.BATCH);
    } catch (RuntimeException | StackOverflowError e) {
      // Libraries are checked and run as they are made, so a fault in the rules can show here.
      return Optional.of(new Counterexample(theorem, e, number + 1));
    }
    return Counterexample.evidence(theorem, sample.value(), trial)
        .map(evidence -> new Counterexample(theorem, sample, trial, number + 1));
  }
}
