package dev.opsis.benchmarks;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import dev.opsis.runtime.Backend;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** One of the two checkouts of {@link SideBySide}, with its {@link WarmWorker} running. */
final class Contender implements AutoCloseable {
  /** The property in which {@code benchmarks/run} gives the options of a warm JVM. */
  private static final String OPTIONS = "opsis.warm.options";

  private final Project project;
  private final Process worker;
  private final BufferedReader answers;
  private final PrintWriter requests;

  /** Waits for the warm-up of a checkout whose jar is built. */
  Contender(Project project, List<PaperBenchmark> benchmarks, Duration budget) throws IOException {
    this.project = project;
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(Splitter.on(' ').omitEmptyStrings().splitToList(System.getProperty(OPTIONS, "")));
    // An older checkout has no worker, which is the one class that it takes from this one.
    words.add("-cp");
    words.add(
        String.join(
            File.pathSeparator,
            project.benchmarkClasses().toString(),
            project.jar().toString(),
            System.getProperty("java.class.path")));
    words.add(WarmWorker.class.getName());
    words.add(Long.toString(budget.toMillis()));
    words.add(BaselineComparison.BACKENDS.stream().map(Backend::name).collect(joining(",")));
    words.add(benchmarks.stream().map(PaperBenchmark::name).collect(joining(",")));
    worker =
        new ProcessBuilder(words)
            .directory(project.root().toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    answers = worker.inputReader(UTF_8);
    requests = new PrintWriter(worker.outputWriter(UTF_8), true);
    answer();
  }

  /** Chooses what to {@link #run}, and waits for its warm-up. */
  void prepare(PaperBenchmark benchmark, Backend backend) throws IOException {
    requests.println(benchmark.name() + " " + backend.name());
    answer();
  }

  /** The milliseconds of one run. */
  double run() throws IOException {
    requests.println();
    return Double.parseDouble(answer());
  }

  @Override
  public void close() {
    worker.destroy();
  }

  private String answer() throws IOException {
    String line = answers.readLine();
    checkState(line != null, "the warm runs of %s failed", project.root());
    return line;
  }
}
