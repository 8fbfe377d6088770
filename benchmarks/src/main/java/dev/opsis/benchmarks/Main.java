package dev.opsis.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.opsis.mpc.backend.Link;
import dev.opsis.runtime.Backend;
import dev.opsis.semantics.support.DeepStack;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The command behind {@code benchmarks/run}. Each table is Markdown, on standard output. */
@Command(name = "benchmarks/run", mixinStandardHelpOptions = true, scope = ScopeType.INHERIT)
public final class Main {
  private final PrintWriter out;
  private final Project project;

  @Option(
      names = "--only",
      scope = ScopeType.INHERIT,
      description = "A pattern for the benchmarks' names.")
  private Pattern only = Pattern.compile("");

  @Option(
      names = "--millis",
      scope = ScopeType.INHERIT,
      description = "How long to repeat each warm run (default 3000).")
  private long millis = 3000;

  Main(Path root, PrintWriter out) {
    this.out = out;
    project = new Project(root);
  }

  public static void main(String[] args) {
    Main main = new Main(Path.of(""), new PrintWriter(System.out, true, UTF_8));
    System.exit(DeepStack.call(() -> new CommandLine(main).execute(args)));
  }

  @Command(description = "The 23 benchmarks on gmw and rep3, warm and cold, against the baseline.")
  void compare(
      @Option(names = "--warm-only") boolean warmOnly,
      @Option(names = "--chart", paramLabel = "FILE", description = "Also writes an SVG chart.")
          Optional<Path> chart)
      throws IOException, InterruptedException {
    if (!warmOnly) {
      new Cold(project).prepare();
    }
    Map<Backend, List<BaselineComparison.Row>> results = new EnumMap<>(Backend.class);
    for (Backend backend : BaselineComparison.BACKENDS) {
      results.put(backend, comparison().loopback(backend, !warmOnly));
    }
    if (chart.isPresent()) {
      Files.writeString(chart.get(), Chart.of(results));
    }
  }

  @Command(description = "This checkout and another built one in turns, warm and cold.")
  void beside(
      @Parameters(paramLabel = "CHECKOUT") Path checkout,
      @Option(names = "--cold-runs", paramLabel = "N", defaultValue = "1") int coldRuns)
      throws IOException, InterruptedException {
    Project other =
        new Project(Path.of(System.getProperty("opsis.called.from", "")).resolve(checkout));
    require(
        Files.isDirectory(other.benchmarkClasses()),
        checkout + " is not a built checkout; run mvn package -DskipTests there");
    require(coldRuns > 0, "--cold-runs must be at least 1");
    new SideBySide(project, benchmarks(), coldRuns, out)
        .compare(other, Duration.ofMillis(millis / 2));
  }

  @Command(description = "The benchmarks over a simulated link, against a model of the baseline.")
  void latency(
      @Option(names = "--round-trip", paramLabel = "MS", defaultValue = "20") double roundTrip,
      @Option(names = "--bandwidth", paramLabel = "MBIT", defaultValue = "1000") double bandwidth,
      @Option(names = "--backends", split = ",", defaultValue = "auto,gmw,rep3")
          List<Backend> backends)
      throws IOException {
    require(
        roundTrip >= 0 && bandwidth > 0,
        "--bandwidth must be positive, and --round-trip not negative");
    require(
        backends.stream().allMatch(backend -> backend.parties() > 1),
        "a back end with one party has no link");
    Warm warm = new Warm(Duration.ofMillis(millis));
    for (Backend backend : backends) {
      new LinkComparison(project, benchmarks(), warm, Link.of(roundTrip, bandwidth), out)
          .print(backend);
    }
  }

  @Command(description = "The linear benchmarks at ten times their view.")
  void scaling() throws IOException {
    for (Backend backend : BaselineComparison.BACKENDS) {
      studies().scaling(backend);
    }
  }

  @Command(description = "The slowdown with each optimisation off.")
  void ablation(
      @Option(names = "--views", description = "peano, or for trees spine, instead of numbers.")
          Optional<String> views)
      throws IOException {
    studies().ablation(views.map(kind -> "-" + kind).orElse(""));
  }

  @Command(description = "The time to check and lift the benchmarks and the case studies.")
  void compile() throws IOException, InterruptedException {
    new Cold(project).prepare();
    studies().compilation();
  }

  @Command(description = "JMH on the kernels: AND layers, the transposes and OT extension.")
  void kernels() throws RunnerException {
    new Runner(new OptionsBuilder().include("Kernels.*" + only.pattern()).build()).run();
  }

  private BaselineComparison comparison() {
    return new BaselineComparison(project, benchmarks(), new Warm(Duration.ofMillis(millis)), out);
  }

  private Studies studies() {
    return new Studies(project, benchmarks(), new Warm(Duration.ofMillis(millis)), out);
  }

  private List<PaperBenchmark> benchmarks() {
    List<PaperBenchmark> chosen =
        PaperBenchmark.all().stream().filter(each -> only.matcher(each.name()).find()).toList();
    require(!chosen.isEmpty(), "no benchmark matches " + only);
    return chosen;
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new CommandLine.ParameterException(new CommandLine(this), otherwise);
    }
  }
}
