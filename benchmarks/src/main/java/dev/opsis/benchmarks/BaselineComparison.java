package dev.opsis.benchmarks;

import static dev.opsis.benchmarks.Table.count;
import static dev.opsis.benchmarks.Table.figure;
import static dev.opsis.benchmarks.Table.geometricMean;
import static dev.opsis.benchmarks.Table.times;

import dev.opsis.runtime.Backend;
import dev.opsis.runtime.Stats;
import dev.opsis.runtime.call.Pipeline;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The tables that compare the benchmarks with the baseline. */
record BaselineComparison(
    Project project, List<PaperBenchmark> benchmarks, Warm warm, PrintWriter out) {
  static final List<Backend> BACKENDS = List.of(Backend.GMW, Backend.REP3);

  record Row(PaperBenchmark benchmark, Cluster.Sample sample) {
    double speedup() {
      return benchmark.baselineMillis() / sample.millis();
    }

    double bytes() {
      return (double) sample.bytes() / benchmark.baselineBytes();
    }
  }

  /** Warm, and cold if asked, on one back end. */
  List<Row> loopback(Backend backend, boolean cold) throws IOException, InterruptedException {
    List<Row> rows = measure(backend);
    Table table =
        new Table(
            out,
            "`" + backend + "`",
            "Warm ms",
            "Staging ms",
            "Speed-up",
            "Gates",
            "Rounds",
            "Bytes",
            "Cold s",
            "Baseline s",
            "Peak MB");
    for (Row row : rows) {
      Stats stats = row.sample().stats();
      Optional<Cold.Sample> process =
          cold
              ? Optional.of(new Cold(project).measure(row.benchmark(), backend))
              : Optional.empty();
      table.row(
          row.benchmark().name(),
          figure(row.sample().millis()),
          figure(row.sample().stagingMillis()),
          times(row.speedup()),
          count(stats.gates()),
          count(stats.rounds()),
          count(row.sample().bytes()),
          process.map(each -> figure(each.seconds())).orElse(""),
          figure(row.benchmark().baselineSeconds()),
          process.map(each -> figure(each.peakMegabytes())).orElse(""));
    }
    summarise(rows);
    return rows;
  }

  private List<Row> measure(Backend backend) throws IOException {
    try (Cluster cluster = new Cluster(backend)) {
      warm.warmUp(cluster, project, benchmarks);
      return benchmarks.stream()
          .map(each -> new Row(each, warm.measure(cluster, project.workload(each), new Pipeline())))
          .toList();
    }
  }

  private void summarise(List<Row> rows) {
    Row worst = Collections.min(rows, Comparator.comparingDouble(Row::speedup));
    List<Row> sending = rows.stream().filter(row -> row.sample().bytes() > 0).toList();
    out.printf(
        Locale.ROOT,
        "%nGeometric mean: %s ms, a speed-up of %s; the least is %s, on %s.%n"
            + "The %d that send anything send 1/%s of the baseline's bytes in geometric mean.%n",
        figure(geometricMean(rows, row -> row.sample().millis())),
        times(geometricMean(rows, Row::speedup)),
        times(worst.speedup()),
        worst.benchmark().name(),
        sending.size(),
        figure(1 / geometricMean(sending, Row::bytes)));
    out.flush();
  }
}
