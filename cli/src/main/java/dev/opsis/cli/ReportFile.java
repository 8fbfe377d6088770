package dev.opsis.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Where a report will go. A path that cannot take it is refused before the work, not after. */
record ReportFile(Path path) {
  ReportFile {
    if (path.toString().toLowerCase(Locale.ROOT).endsWith(".tp")) {
      throw Failure.usage(path + " is named like a library; give the report a file of its own");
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
      throw Failure.of("write", path, e);
    }
  }
}
