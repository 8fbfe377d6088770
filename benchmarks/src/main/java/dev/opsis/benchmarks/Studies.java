package dev.opsis.benchmarks;

import static dev.opsis.benchmarks.Table.count;
import static dev.opsis.benchmarks.Table.figure;
import static dev.opsis.benchmarks.Table.times;

import dev.opsis.lifting.Statistics;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.Optimisation;
import dev.opsis.runtime.call.Pipeline;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The tables that compare Opsis with itself: larger views, fewer optimisations, and compiling. */
record Studies(Project project, List<PaperBenchmark> benchmarks, Warm warm, PrintWriter out) {
  private static final int GROWTH = 10;
  private static final int COMPILATIONS = 15;

  private static final List<String> SUITES =
      List.of(
          "benchmarks/list",
          "benchmarks/tree",
          "benchmarks/list-stress",
          "studies/dating",
          "studies/medical",
          "studies/calculator",
          "studies/decision-tree",
          "studies/k-means",
          "studies/voting",
          "studies/millionaires");

  /** The linear benchmarks at ten times their view. */
  void scaling(Backend backend) throws IOException {
    Table table =
        new Table(
            out,
            "`" + backend + "`",
            "ms",
            "At 10× the view",
            "Ratio",
            "MB allocated",
            "At 10× the view",
            "Ratio");
    try (Cluster cluster = new Cluster(backend)) {
      warm.warmUp(cluster, project, benchmarks);
      for (PaperBenchmark benchmark :
          benchmarks.stream().filter(PaperBenchmark::isLinear).toList()) {
        Cluster.Sample large =
            warm.measure(
                cluster, project.workload(benchmark.at(GROWTH * benchmark.view())), new Pipeline());
        Cluster.Sample small = warm.measure(cluster, project.workload(benchmark), new Pipeline());
        table.row(
            benchmark.name(),
            figure(small.millis()),
            figure(large.millis()),
            times(large.millis() / small.millis()),
            figure(small.allocated() / 1e6),
            figure(large.allocated() / 1e6),
            times((double) large.allocated() / small.allocated()));
      }
    }
  }

  /**
   * The slowdown with each optimisation off.
   *
   * @param views what follows the suite's name in its file, such as {@code -peano}
   */
  void ablation(String views) throws IOException {
    List<String> headings = new ArrayList<>(List.of("`gmw`", "ms"));
    for (Optimisation off : Optimisation.values()) {
      headings.add("No " + off.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
    Table table = new Table(out, headings.toArray(String[]::new));
    try (Cluster cluster = new Cluster(Backend.GMW)) {
      warm.warmUp(cluster, project, benchmarks);
      for (PaperBenchmark benchmark : benchmarks) {
        Workload workload = project.workload(benchmark.suite() + views, benchmark);
        double base = warm.measure(cluster, workload, new Pipeline()).millis();
        List<String> cells = new ArrayList<>(List.of(benchmark.name(), figure(base)));
        for (Optimisation off : Optimisation.values()) {
          Pipeline without = new Pipeline(EnumSet.complementOf(EnumSet.of(off)));
          cells.add(times(warm.measure(cluster, workload, without).millis() / base));
        }
        table.row(cells.toArray(String[]::new));
      }
    }
  }

  /** From the source text to the checked program: a new process, then the median in this one. */
  void compilation() throws IOException, InterruptedException {
    Table table =
        new Table(
            out, "Program", "Functions", "Versions", "Queries", "Solver ms", "Warm ms", "Cold s");
    for (String suite : SUITES) {
      Statistics median =
          Stream.generate(() -> project.compile(suite).stats())
              .limit(COMPILATIONS)
              .sorted(Comparator.comparing(Statistics::totalTime))
              .toList()
              .get(COMPILATIONS / 2);
      table.row(
          suite,
          count(median.functions()),
          count(median.versions()),
          count(median.queries()),
          figure(median.solverTime().toNanos() / 1e6),
          figure(median.totalTime().toNanos() / 1e6),
          figure(new Cold(project).seconds("check", project.file(suite).toString())));
    }
  }
}
