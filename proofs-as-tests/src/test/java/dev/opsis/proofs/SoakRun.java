package dev.opsis.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.opsis.proofs.internal.Sample;
import dev.opsis.proofs.theorems.RuntimeAgreesWithInterpreter;
import dev.opsis.proofs.theorems.Theorems;
import dev.opsis.semantics.support.DeepStack;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The {@code soak} profile: very many cases of the default theorems, a thousand to a library, on
 * every core. One case in nine is for the real protocols, so that a tenth of all meet its premise.
 */
class SoakRun {
  private static final int BATCH = 1_000;
  private static final int BATCHES = Integer.getInteger("opsis.cases", 1_000_000) / BATCH;

  /** The names of the theorems to try. A long run can be split by them, with the same cases. */
  private static final Pattern CHOSEN = Pattern.compile(System.getProperty("opsis.theorems", ".*"));

  private static final int MAX_FAILURES = 20;
  private static final Theorem<?> PROTOCOLS = new RuntimeAgreesWithInterpreter();
  private static final List<Theorem<?>> OTHERS =
      Theorems.ALL.stream()
          .filter(theorem -> !theorem.name().equals(PROTOCOLS.name()))
          .<Theorem<?>>flatMap(theorem -> Collections.nCopies(theorem.share(), theorem).stream())
          .toList();

  private final AtomicInteger nextBatch = new AtomicInteger();
  private final List<String> failures = new CopyOnWriteArrayList<>();
  private final Map<String, Map<Verdict, Integer>> verdicts = new TreeMap<>();
  private int cases;

  @Test
  void findsNothing() {
    System.out.println("seed " + RunSize.SEED);
    List<FutureTask<Trial>> workers =
        Stream.generate(() -> new FutureTask<>(this::work))
            .limit(Runtime.getRuntime().availableProcessors())
            .toList();
    workers.forEach(worker -> DeepStack.thread(worker).start());
    workers.forEach(DeepStack::<Trial, RuntimeException>await);

    verdicts.forEach((name, counts) -> System.out.printf("%-34s%s%n", name, counts));
    assertThat(failures).isEmpty();
    System.out.println(cases + " cases");
    assertThat(cases).isPositive();
  }

  private Trial work() {
    Trial trial = new Trial(new Calculus());
    for (int batch = nextBatch.getAndIncrement();
        batch < BATCHES && failures.size() < MAX_FAILURES;
        batch = nextBatch.getAndIncrement()) {
      for (int number = batch * BATCH; number < (batch + 1) * BATCH; number++) {
        Theorem<?> theorem =
            number % 9 == 0 ? PROTOCOLS : OTHERS.get((number - number / 9) % OTHERS.size());
        if (CHOSEN.matcher(theorem.name()).matches()) {
          attempt(theorem, number, trial);
        }
      }
    }
    return trial;
  }

  private <C> void attempt(Theorem<C> theorem, int number, Trial trial) {
    Sample<C> sample = Sample.of(theorem.cases()::generate, RunSize.SEED, number, BATCH);
    try {
      count(theorem, theorem.check(sample.value(), trial));
    } catch (RuntimeException e) {
      failures.add("case " + number + " of " + theorem.name() + ": " + e);
      System.out.println(Iterables.getLast(failures));
      // A failure that depends on timing may not happen again, and then cannot be shrunk.
      boolean repeats = Counterexample.evidence(theorem, sample.value(), trial).isPresent();
      System.out.println(
          repeats ? new Counterexample(theorem, sample, trial, number).describe() : sample.value());
    }
  }

  private synchronized void count(Theorem<?> theorem, Verdict verdict) {
    verdicts
        .computeIfAbsent(theorem.name(), name -> new EnumMap<>(Verdict.class))
        .merge(verdict, 1, Integer::sum);
    if (++cases % (20 * BATCH) == 0) {
      System.out.printf(
          "%d cases, on the real protocols %s%n", cases, verdicts.get(PROTOCOLS.name()));
    }
  }
}
