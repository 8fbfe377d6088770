package dev.opsis.benchmarks;

import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.ConcealedInputs;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.term.Term;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Repeats a workload in this process and takes the median. Every result is checked. */
record Warm(Duration budget) {
  /** A single run, with no warm-up. */
  static final Warm ONCE = new Warm(Duration.ZERO);

  private static final int MIN_RUNS = 3;
  private static final int MAX_RUNS = 301;

  /** The median of the runs in the second half of the budget; the first half warms up the JIT. */
  Cluster.Sample measure(Cluster cluster, Workload workload, Pipeline pipeline) {
    Callee callee = workload.callee(pipeline);
    ConcealedInputs inputs = callee.conceal(workload.arguments, cluster.parties());
    Term expected = workload.expected();
    Supplier<Cluster.Sample> run = () -> cluster.run(callee, inputs, expected);
    if (budget.isZero()) {
      return run.get();
    }
    repeat(run, 1);
    List<Cluster.Sample> samples = repeat(run, MIN_RUNS);
    samples.sort(Comparator.comparingDouble(Cluster.Sample::millis));
    return samples.get(samples.size() / 2);
  }

  /** A short pass over everything, so that the first benchmarks do not pay for the JIT. */
  void warmUp(Cluster cluster, Project project, List<PaperBenchmark> problems) {
    if (!budget.isZero()) {
      Warm brief = new Warm(budget.dividedBy(3));
      for (PaperBenchmark problem : problems) {
        brief.measure(cluster, project.workload(problem.forWarmUp()), new Pipeline());
      }
    }
  }

  private List<Cluster.Sample> repeat(Supplier<Cluster.Sample> run, int atLeast) {
    List<Cluster.Sample> samples = new ArrayList<>();
    long end = System.nanoTime() + budget.toNanos() / 2;
    while (samples.size() < atLeast || (samples.size() < MAX_RUNS && System.nanoTime() < end)) {
      samples.add(run.get());
    }
    return samples;
  }
}
