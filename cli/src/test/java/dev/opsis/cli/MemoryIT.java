package dev.opsis.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** It needs a process of its own, for a heap that is small. */
class MemoryIT {
  @RegisterExtension final Processes processes = new Processes();

  @Test
  void aCircuitThatWillNotFitIsForeseenAndBlamedOnItsFunction() throws Exception {
    Path folder = Processes.newFolder();
    Files.writeString(
        folder.resolve("p.tp"), "import \"std/list\" fn ~sort : #~upto -> #~upto = %lift sort");
    processes
        .shell(
            folder,
            "OPSIS_JAVA_OPTS='-XX:TieredStopAtLevel=1 -Xmx96m' opsis run p.tp '~sort' '[1]@5000' --backend plain")
        .await()
        .assertFails(
            3,
            "warning: ~sort will not fit in memory if it grows",
            "error: ~sort will not fit in memory at these views",
            "% of them from insert,");
  }
}
