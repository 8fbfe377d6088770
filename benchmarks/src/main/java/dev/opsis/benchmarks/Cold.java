package dev.opsis.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.opsis.mpc.party.Hosts;
import dev.opsis.runtime.Argument;
import dev.opsis.runtime.Backend;
import dev.opsis.semantics.Printer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs a benchmark as a user would: one new {@code opsis party} process for each party. The time
 * has everything in it, from starting Java and compiling the source to printing the result.
 */
record Cold(Project project) {
  /** With the rest of the process this stays under 2 GB. */
  private static final String HEAP = "-Xmx1600m";

  private static final int RUNS = 3;
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  /** The peak is the largest resident memory of any party; 0 on a system without {@code /proc}. */
  record Sample(double seconds, double peakMegabytes) {
    /** The median time of some runs, and their largest peak. */
    static Sample of(List<Sample> runs) {
      double[] seconds = runs.stream().mapToDouble(Sample::seconds).sorted().toArray();
      return new Sample(
          seconds[seconds.length / 2],
          runs.stream().mapToDouble(Sample::peakMegabytes).max().orElseThrow());
    }
  }

  /** Builds the command, so that no run pays for that. */
  void prepare() throws IOException, InterruptedException {
    seconds("--version");
  }

  /** The time of one command in a new process. */
  double seconds(String... arguments) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(Lists.asList(project.launcher().toString(), arguments));
    command
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.INHERIT);
    long start = System.nanoTime();
    checkState(command.start().waitFor() == 0, "%s failed", command.command());
    return (System.nanoTime() - start) / 1e9;
  }

  Sample measure(PaperBenchmark benchmark, Backend backend)
      throws IOException, InterruptedException {
    Workload workload = project.workload(benchmark);
    List<Sample> runs = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      runs.add(run(benchmark, workload, backend));
    }
    return Sample.of(runs);
  }

  Sample run(PaperBenchmark benchmark, Workload workload, Backend backend)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("opsis-benchmark");
    List<Process> parties = new ArrayList<>();
    try {
      Files.write(folder.resolve("hosts"), Hosts.onLoopback(backend.parties()));
      List<ProcessBuilder> commands = new ArrayList<>();
      for (int id = 0; id < backend.parties(); id++) {
        commands.add(command(benchmark, workload, id, folder));
      }
      long start = System.nanoTime();
      for (ProcessBuilder command : commands) {
        parties.add(command.start());
      }
      long peak = await(parties, start);
      Sample sample = new Sample((System.nanoTime() - start) / 1e9, peak / 1024.0);
      check(benchmark, Printer.value(workload.program, workload.expected()), parties, folder);
      return sample;
    } finally {
      parties.forEach(Process::destroyForcibly);
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private ProcessBuilder command(PaperBenchmark benchmark, Workload workload, int id, Path folder)
      throws IOException {
    List<String> words = new ArrayList<>(List.of(project.launcher().toString(), "party"));
    words.addAll(List.of(project.file(benchmark.suite()).toString(), "~" + benchmark.function()));
    for (Argument argument : workload.arguments) {
      int owner = argument.owner().getAsInt();
      Path file = folder.resolve("input" + owner + ".txt");
      Files.writeString(file, Printer.value(workload.program, argument.value().orElseThrow()));
      String view = argument.view().map(at -> "@" + Printer.plain(at)).orElse("");
      words.add(owner + ":" + (owner == id ? "file=" + file : "_") + view);
    }
    words.addAll(
        List.of("--id", Integer.toString(id), "--hosts", folder.resolve("hosts").toString()));
    ProcessBuilder command = new ProcessBuilder(words);
    command.environment().merge("OPSIS_JAVA_OPTS", HEAP, (given, heap) -> heap + " " + given);
    return command
        .redirectOutput(folder.resolve("out" + id).toFile())
        .redirectError(folder.resolve("err" + id).toFile());
  }

  /** Waits for every party, and returns the largest peak in kilobytes. */
  private static long await(List<Process> parties, long start) throws InterruptedException {
    long peak = 0;
    for (Process awaited : parties) {
      while (!awaited.waitFor(20, TimeUnit.MILLISECONDS)) {
        checkState(System.nanoTime() - start < PATIENCE.toNanos(), "a party does not finish");
        for (Process party : parties) {
          peak = Math.max(peak, peakKilobytes(party));
        }
      }
    }
    return peak;
  }

  private static long peakKilobytes(Process party) {
    try {
      Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + party.pid() + "/status")));
      return peak.find() ? Long.parseLong(peak.group(1)) : 0;
    } catch (IOException e) {
      return 0;
    }
  }

  private static void check(
      PaperBenchmark benchmark, String expected, List<Process> parties, Path folder)
      throws IOException {
    for (int id = 0; id < parties.size(); id++) {
      checkState(
          parties.get(id).exitValue() == 0
              && Files.readString(folder.resolve("out" + id)).strip().equals(expected),
          "party %s did not get the result of %s: %s",
          id,
          benchmark.name(),
          Files.readString(folder.resolve("err" + id)));
    }
  }
}
