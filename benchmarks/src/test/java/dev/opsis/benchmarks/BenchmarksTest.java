package dev.opsis.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.opsis.mpc.backend.Link;
import dev.opsis.mpc.net.MemoryChannel;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.call.Callee;
import dev.opsis.runtime.call.Pipeline;
import dev.opsis.semantics.term.Unit;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

/** The harness runs and checks every benchmark, here at small views. Nothing is timed. */
class BenchmarksTest {
  private static final Project PROJECT = new Project(Path.of(".."));

  @ParameterizedTest
  @EnumSource(names = {"GMW", "REP3"})
  void everyBenchmarkHasARowAndABar(Backend backend) throws Exception {
    List<PaperBenchmark> small =
        PaperBenchmark.all().stream().map(problem -> problem.at(3)).toList();
    StringWriter table = new StringWriter();
    List<BaselineComparison.Row> rows =
        new BaselineComparison(PROJECT, small, Warm.ONCE, new PrintWriter(table))
            .loopback(backend, false);
    assertThat(table.toString().lines().filter(line -> line.contains("_3 |"))).hasSize(23);
    assertThat(Chart.of(Map.of(backend, rows))).contains("collect_3").endsWith("</svg>\n");
  }

  @ParameterizedTest
  @EnumSource(names = {"GMW", "REP3"})
  void theListFoldsTakeUnderAHundredRounds(Backend backend) throws IOException {
    try (Cluster cluster = new Cluster(backend)) {
      for (PaperBenchmark problem : PaperBenchmark.all()) {
        if (Set.of("elem_1000", "hamming_1000", "dot_prod_1000").contains(problem.name())) {
          Cluster.Sample sample =
              Warm.ONCE.measure(cluster, PROJECT.workload(problem), new Pipeline());
          assertThat(sample.stats().rounds()).as(problem.name()).isBetween(1, 99);
        }
      }
    }
  }

  /** The commands that start no other process run too, on one benchmark. */
  @Test
  void theDocumentedCommandsWork() throws IOException {
    List<String> lines =
        Files.readAllLines(Path.of("../docs/performance.md")).stream()
            .filter(line -> line.startsWith("benchmarks/run "))
            .toList();
    assertThat(lines).hasSize(7);
    for (String line : lines) {
      StringWriter table = new StringWriter();
      CommandLine command = new CommandLine(new Main(Path.of(".."), new PrintWriter(table)));
      String[] words = line.replaceAll("benchmarks/run | *#.*", "").split(" ");
      command.parseArgs(words);
      if (Set.of("latency", "scaling", "ablation").contains(words[0])) {
        assertThat(command.execute(words[0], "--only", "take", "--millis", "0")).isZero();
        assertThat(table.toString()).contains("| take_200 |");
      }
    }
  }

  @Test
  void aLinkSendsOneMessageAfterAnother() {
    SlowChannel link =
        new SlowChannel(
            MemoryChannel.mesh(2).get(0).values().iterator().next(), Link.WIDE_AREA, () -> true);
    long now = System.nanoTime();
    assertThat(link.arrival(now, 125_000) - now).isEqualTo(11_000_000);
    assertThat(link.arrival(now, 250_000) - now).isEqualTo(13_000_000);
    assertThat(link.arrival(now + 50_000_000, 0) - now).isEqualTo(60_000_000);
  }

  /**
   * elem_1000 is bound by its bytes, and tree_map_16 at ten times the bandwidth by its processor.
   */
  @Test
  void theBaselineOnALinkIsTheSlowerOfComputingAndSending() {
    assertThat(PaperBenchmark.all().get(0).baselineMillis(Link.WIDE_AREA)).isBetween(26.6, 26.7);
    assertThat(PaperBenchmark.all().get(16).baselineMillis(Link.of(20, 10_000))).isEqualTo(522);
  }

  @Test
  void aWrongResultStopsTheRun() throws IOException {
    Workload workload = PROJECT.workload(PaperBenchmark.all().get(0).at(3));
    Callee callee = new Callee(workload.program, "~" + workload.function, new Pipeline());
    try (Cluster cluster = new Cluster(Backend.REP3)) {
      assertThatThrownBy(
              () -> cluster.run(callee, callee.conceal(workload.arguments, 3), Unit.VALUE))
          .hasMessage("a wrong result");
    }
  }
}
