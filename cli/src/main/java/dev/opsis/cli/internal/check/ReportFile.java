package dev.opsis.cli.internal.check;

import dev.opsis.cli.internal.console.CommandFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The file for a report. A path that cannot be written is refused before certifying starts. */
record ReportFile(Path path) {
  ReportFile {
    if (path.toString().toLowerCase(Locale.ROOT).endsWith(".tp")) {
      throw CommandFailure.usage(
          path + " is named like a library; give the report a file of its own");
    }
    // Emptied now, so that an interrupted run leaves no old verdict behind.
    write(path, "");
  }

  void write(String text) {
    write(path, text);
  }

  private static void write(Path path, String text) {
    try {
      Path parent = path.toAbsolutePath().getParent();
      if (parent != null && !Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      Files.writeString(path, text);
    } catch (IOException e) {
      throw CommandFailure.of("write", path, e);
    }
  }
}
