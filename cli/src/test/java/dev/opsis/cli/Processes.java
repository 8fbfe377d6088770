package dev.opsis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Starts real processes, and ends whichever a test leaves behind. */
final class Processes implements AfterEachCallback {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Path logs = newFolder();
  private final List<Process> started = new ArrayList<>();

  /** A process whose output goes to files, so that it never waits for a reader. */
  record Running(Process process, Path out, Path err) {
    Ran await() throws IOException, InterruptedException {
      assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("it ends").isTrue();
      return new Ran(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    void awaitRemark(String text) throws IOException, InterruptedException {
      long start = System.nanoTime();
      while (!Files.readString(err).contains(text)) {
        assertThat(System.nanoTime() - start)
            .as(Files.readString(err))
            .isLessThan(PATIENCE.toNanos());
        Thread.sleep(20);
      }
    }
  }

  /** The launcher and the jar, copied to {@code target} as a user would install them. */
  static synchronized Path launcher() throws IOException {
    Path home = Ran.ROOT.resolve("cli/target/installed");
    Files.createDirectories(home);
    for (Path file : List.of(Ran.ROOT.resolve("opsis"), Ran.ROOT.resolve("cli/target/opsis.jar"))) {
      Path copy = home.resolve(file.getFileName());
      if (!Files.exists(copy) || Files.mismatch(file, copy) >= 0) {
        Files.copy(
            file, copy, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    return home.resolve("opsis");
  }

  Running opsis(Path directory, List<String> args) throws IOException {
    return start(
        new ProcessBuilder(Stream.concat(Stream.of(launcher().toString()), args.stream()).toList()),
        directory);
  }

  /** The script goes through a file, so that its characters do not depend on this JVM's locale. */
  Running shell(Path directory, String script) throws IOException {
    Path file = Files.writeString(scratch(".sh"), script + "\n");
    return start(new ProcessBuilder("sh", file.toString()), directory);
  }

  private Running start(ProcessBuilder builder, Path directory) throws IOException {
    Path home = launcher().getParent();
    String java = System.getProperty("java.home");
    Map<String, String> environment = builder.environment();
    environment.put("JAVA_HOME", java);
    environment.put("XDG_CACHE_HOME", home.toString() + "/cache");
    environment.put("OPSIS_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    environment.merge("PATH", home + ":" + java + "/bin", (path, ours) -> ours + ":" + path);
    Path out = scratch(".out");
    Path err = scratch(".err");
    builder.directory(directory.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    Process process = builder.start();
    process.getOutputStream().close();
    started.add(process);
    return new Running(process, out, err);
  }

  /** A folder under {@code target}, which stays there to be looked at after a failure. */
  static Path newFolder() {
    try {
      return Files.createTempDirectory(
          Files.createDirectories(Ran.ROOT.resolve("cli/target/processes")), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path scratch(String suffix) throws IOException {
    return Files.createTempFile(logs, "", suffix);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    for (Process process : started) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  /** Loopback ports that were free a moment ago. */
  static List<Integer> freePorts(int count) throws IOException {
    if (count == 0) {
      return new ArrayList<>();
    }
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      List<Integer> ports = freePorts(count - 1);
      ports.add(socket.getLocalPort());
      return ports;
    }
  }
}
