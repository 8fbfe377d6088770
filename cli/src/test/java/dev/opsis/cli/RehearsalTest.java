package dev.opsis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher ignores a rehearsal that fails, and would only start more slowly. */
class RehearsalTest {
  @Test
  void everyCommandSucceeds(@TempDir Path folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Terminal.Stream log = new Terminal.Stream(bytes, false);
    Exit exit = new Rehearsal(folder, new Terminal(log, log, Map.of())).run();
    assertThat(exit).as(bytes.toString(UTF_8)).isEqualTo(Exit.SUCCESS);
  }
}
