package dev.opsis.benchmarks;

import static dev.opsis.benchmarks.Table.count;
import static dev.opsis.benchmarks.Table.figure;
import static dev.opsis.benchmarks.Table.geometricMean;
import static dev.opsis.benchmarks.Table.times;

import dev.opsis.mpc.backend.Link;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.call.Pipeline;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The benchmarks over a simulated link, beside a model of the baseline on it. */
record LinkComparison(
    Project project, List<PaperBenchmark> benchmarks, Warm warm, Link link, PrintWriter out) {
  private static final int MOST_RUNS = 5;

  private record Row(String name, double speedup) {}

  void print(Backend backend) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (Cluster cluster = new Cluster(backend, link)) {
      cluster.setSlow(false);
      warm.warmUp(cluster, project, benchmarks);
      Table table =
          new Table(out, "`" + backend + "`", "ms", "Rounds", "Bytes", "Baseline ms", "Speed-up");
      for (PaperBenchmark benchmark : benchmarks) {
        Cluster.Sample sample = measure(cluster, project.workload(benchmark));
        double baseline = benchmark.baselineMillis(link);
        rows.add(new Row(benchmark.name(), baseline / sample.millis()));
        table.row(
            benchmark.name(),
            figure(sample.millis()),
            count(sample.stats().rounds()),
            count(sample.bytes()),
            figure(baseline),
            times(baseline / sample.millis()));
      }
    }
    Row worst = Collections.min(rows, Comparator.comparingDouble(Row::speedup));
    out.printf(
        Locale.ROOT,
        "%nAt %s ms and %s Mbit/s, a speed-up of %s in geometric mean; the least is %.2f×, on %s.%n",
        figure(link.roundTrip() * 1e3),
        figure(link.bytesPerSecond() * Byte.SIZE / 1e6),
        times(geometricMean(rows, Row::speedup)),
        worst.speedup(),
        worst.name());
    out.flush();
  }

  /** After one run at full speed, the median of a few; or one, if that uses up the budget. */
  private Cluster.Sample measure(Cluster cluster, Workload workload) {
    cluster.setSlow(false);
    Warm.ONCE.measure(cluster, workload, new Pipeline());
    cluster.setSlow(true);
    List<Cluster.Sample> samples = new ArrayList<>();
    long end = System.nanoTime() + warm.budget().toNanos() / 3;
    do {
      samples.add(Warm.ONCE.measure(cluster, workload, new Pipeline()));
    } while (samples.size() < MOST_RUNS && System.nanoTime() - end < 0);
    samples.sort(Comparator.comparingDouble(Cluster.Sample::millis));
    return samples.get(samples.size() / 2);
  }
}
