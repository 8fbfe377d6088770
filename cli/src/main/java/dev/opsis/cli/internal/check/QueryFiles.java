package dev.opsis.cli.internal.check;

import com.google.common.base.CharMatcher;
import com.google.common.io.MoreFiles;
import dev.opsis.certifier.QueryLog;
import dev.opsis.cli.internal.console.CommandFailure;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The folder of {@code --smt}: one numbered file for each query, named after what it is for. */
final class QueryFiles {
  private static final String OWN_FILES = "[0-9][0-9][0-9][0-9][0-9]-*.smt2";
  private static final int LONGEST_NAME = 100;
  private static final CharMatcher UNSAFE =
      CharMatcher.inRange('a', 'z')
          .or(CharMatcher.inRange('A', 'Z'))
          .or(CharMatcher.inRange('0', '9'))
          .negate();

  private final Path folder;
  private int count;

  /** Removes the queries of an earlier run, so that the folder holds this run's alone. */
  QueryFiles(Path folder) {
    this.folder = folder;
    try {
      Files.createDirectories(folder);
      try (DirectoryStream<Path> old = Files.newDirectoryStream(folder, OWN_FILES)) {
        for (Path file : old) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw CommandFailure.of("write", folder, e);
    }
  }

  QueryLog of(Path library) {
    return (purpose, script) -> {
      String name =
          UNSAFE.trimAndCollapseFrom(
              MoreFiles.getNameWithoutExtension(library) + " " + purpose, '-');
      new ReportFile(
              folder.resolve(
                  String.format(Locale.ROOT, "%05d-%." + LONGEST_NAME + "s.smt2", ++count, name)))
          .write(script);
    };
  }
}
