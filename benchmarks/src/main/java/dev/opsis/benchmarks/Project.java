package dev.opsis.benchmarks;

import dev.opsis.lifting.Compilation;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The checkout that is measured, with each of its programs compiled once. */
final class Project {
  private final Path root;
  private final Map<String, Callees> programs = new HashMap<>();

  Project(Path root) {
    this.root = root.toAbsolutePath();
  }

  Path root() {
    return root;
  }

  Path benchmarkClasses() {
    return root.resolve("benchmarks/target/classes");
  }

  /** The jar of the command, which has every module and library. */
  Path jar() {
    return root.resolve("cli/target/opsis.jar");
  }

  Path launcher() {
    return root.resolve("opsis");
  }

  /** The file of a suite such as {@code benchmarks/list}. */
  Path file(String suite) {
    return root.resolve("libraries/" + suite + ".tp");
  }

  Compilation compile(String suite) {
    try {
      return Compilation.of(Source.read(file(suite)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Workload workload(PaperBenchmark benchmark) {
    return workload(benchmark.suite(), benchmark);
  }

  /** A benchmark from another suite, which has another kind of view. */
  Workload workload(String suite, PaperBenchmark benchmark) {
    Callees callees = programs.computeIfAbsent(suite, key -> new Callees(compile(key).program()));
    return new Workload(callees, benchmark.function(), benchmark.view());
  }
}
