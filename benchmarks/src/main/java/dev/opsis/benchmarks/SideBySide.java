package dev.opsis.benchmarks;

import static dev.opsis.benchmarks.BaselineComparison.BACKENDS;
import static dev.opsis.benchmarks.Table.geometricMean;

import com.google.common.math.Quantiles;
import dev.opsis.runtime.Backend;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * This checkout against another, in turns. A machine's speed drifts, so only a ratio of times that
 * were taken together says which is faster.
 */
record SideBySide(Project ours, List<PaperBenchmark> benchmarks, int coldRuns, PrintWriter out) {
  private static final int MIN_WARM_RUNS = 7;

  /** The figures of one checkout for one benchmark and back end. */
  record Figures(double warmMillis, Cold.Sample cold) {}

  record Row(String name, Figures other, Figures own) {
    double warmRatio() {
      return other.warmMillis() / own.warmMillis();
    }

    double coldRatio() {
      return other.cold().seconds() / own.cold().seconds();
    }
  }

  void compare(Project other, Duration budget) throws IOException, InterruptedException {
    // Cold comes first: a warm process goes on compiling after its turn, and holds gigabytes.
    List<Cold> both = List.of(new Cold(other), new Cold(ours));
    fillCaches(both);
    List<Cold.Sample[][]> cold = new ArrayList<>();
    for (PaperBenchmark benchmark : benchmarks) {
      System.err.println(benchmark.name() + ", cold");
      cold.add(measure(benchmark, both, cold.size() % 2));
    }
    List<List<Row>> tables = BACKENDS.stream().<List<Row>>map(each -> new ArrayList<>()).toList();
    try (Contender theirs = new Contender(other, benchmarks, budget);
        Contender own = new Contender(ours, benchmarks, budget)) {
      for (int at = 0; at < benchmarks.size(); at++) {
        PaperBenchmark benchmark = benchmarks.get(at);
        System.err.println(benchmark.name() + ", warm");
        for (int i = 0; i < tables.size(); i++) {
          double[] warm = warm(benchmark, BACKENDS.get(i), List.of(theirs, own), budget);
          Cold.Sample[] started = cold.get(at)[i];
          tables
              .get(i)
              .add(
                  new Row(
                      benchmark.name(),
                      new Figures(warm[0], started[0]),
                      new Figures(warm[1], started[1])));
        }
      }
    }
    for (int i = 0; i < tables.size(); i++) {
      print(BACKENDS.get(i), tables.get(i));
    }
  }

  /** The median of each checkout. They take turns run by run, since the speed drifts in seconds. */
  private static double[] warm(
      PaperBenchmark benchmark, Backend backend, List<Contender> both, Duration budget)
      throws IOException {
    for (Contender each : both) {
      each.prepare(benchmark, backend);
    }
    List<List<Double>> millis = List.of(new ArrayList<>(), new ArrayList<>());
    long end = System.nanoTime() + budget.toNanos();
    while (millis.get(0).size() < MIN_WARM_RUNS || System.nanoTime() < end) {
      for (int side = 0; side < both.size(); side++) {
        millis.get(side).add(both.get(side).run());
      }
    }
    return millis.stream().mapToDouble(Quantiles.median()::compute).toArray();
  }

  /** One run of each source file that is not counted, as a user's first is not typical either. */
  private void fillCaches(List<Cold> both) throws IOException, InterruptedException {
    for (Cold each : both) {
      each.prepare();
      Set<String> suites = new HashSet<>();
      for (PaperBenchmark benchmark : benchmarks) {
        if (suites.add(benchmark.suite())) {
          each.run(benchmark, ours.workload(benchmark.at(2)), Backend.GMW);
        }
      }
    }
  }

  /** By back end, and then by checkout. The checkouts take turns, from the one at {@code first}. */
  private Cold.Sample[][] measure(PaperBenchmark benchmark, List<Cold> both, int first)
      throws IOException, InterruptedException {
    Workload workload = ours.workload(benchmark);
    Cold.Sample[][] typical = new Cold.Sample[BACKENDS.size()][2];
    for (int backend = 0; backend < BACKENDS.size(); backend++) {
      Cold.Sample[][] runs = new Cold.Sample[2][coldRuns];
      for (int turn = 0; turn < 2 * coldRuns; turn++) {
        int side = (first + turn) % 2;
        runs[side][turn / 2] = both.get(side).run(benchmark, workload, BACKENDS.get(backend));
      }
      Arrays.setAll(typical[backend], side -> Cold.Sample.of(Arrays.asList(runs[side])));
    }
    return typical;
  }

  void print(Backend backend, List<Row> rows) {
    List<ToDoubleFunction<Row>> columns =
        List.of(
            row -> row.other().warmMillis(),
            row -> row.own().warmMillis(),
            Row::warmRatio,
            row -> row.other().cold().seconds(),
            row -> row.own().cold().seconds(),
            Row::coldRatio,
            row -> row.other().cold().peakMegabytes(),
            row -> row.own().cold().peakMegabytes());
    String[] headings = {
      "`" + backend + "`",
      "Warm ms: other",
      "this",
      "Ratio",
      "Cold s: other",
      "this",
      "Ratio",
      "Peak MB: other",
      "this"
    };
    Table table = new Table(out, headings);
    for (Row row : rows) {
      table.row(cells(row.name(), columns, column -> column.applyAsDouble(row)));
    }
    table.row(cells("**Geometric mean**", columns, column -> geometricMean(rows, column)));
    Row warm = Collections.min(rows, Comparator.comparingDouble(Row::warmRatio));
    Row cold = Collections.min(rows, Comparator.comparingDouble(Row::coldRatio));
    Row peak = Collections.max(rows, Comparator.comparingDouble(columns.get(columns.size() - 1)));
    out.printf(
        Locale.ROOT,
        "%nA ratio is the other's time over this one's. The least is %.2f warm, on %s, and %.2f cold,"
            + " on %s.%nThe largest peak of this one is %.0f MB, on %s.%n",
        warm.warmRatio(),
        warm.name(),
        cold.coldRatio(),
        cold.name(),
        peak.own().cold().peakMegabytes(),
        peak.name());
    out.flush();
  }

  private static <T> String[] cells(String name, List<T> columns, ToDoubleFunction<T> value) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (T column : columns) {
      double figure = value.applyAsDouble(column);
      cells.add(figure < 10 ? String.format(Locale.ROOT, "%.2f", figure) : Table.figure(figure));
    }
    return cells.toArray(String[]::new);
  }
}
