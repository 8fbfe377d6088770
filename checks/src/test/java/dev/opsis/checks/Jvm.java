package dev.opsis.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A Java process, which is ended on closing. Its output goes to files in its working folder. */
public record Jvm(Process process, Path out, Path err) implements AutoCloseable {
  public static Jvm start(Path folder, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(arguments);
    Path out = Files.createTempFile(folder, "", ".out");
    Path err = Files.createTempFile(folder, "", ".err");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    return new Jvm(
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
  }

  /** What it printed, once it has ended with this exit code. */
  public String output(int exit) throws IOException, InterruptedException {
    assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("it ends").isTrue();
    assertThat(process.exitValue()).as("%s", Files.readString(err)).isEqualTo(exit);
    return Files.readString(out);
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
