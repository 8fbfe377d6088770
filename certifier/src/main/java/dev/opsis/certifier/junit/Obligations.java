package dev.opsis.certifier.junit;

import dev.opsis.certifier.Certifier;
import dev.opsis.certifier.Obligation;
import dev.opsis.certifier.Report;
import dev.opsis.certifier.Settings;
import dev.opsis.certifier.Status;
import dev.opsis.certifier.TextReport;
import dev.opsis.certifier.files.FileOutcome;
import dev.opsis.certifier.files.LibraryFiles;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/**
 * One JUnit test for each obligation.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicNode&gt; certify() {
 *   return Obligations.of(Path.of("src/main/taypsi"));
 * }
 * </pre>
 */
public final class Obligations {
  private Obligations() {}

  /** The tests of a {@code .tp} file, or of each one under a folder, with the default settings. */
  public static Stream<DynamicNode> of(Path path) {
    return of(path, Settings.DEFAULT);
  }

  /**
   * The tests of a {@code .tp} file, or of each one under a folder. An obligation that fails or is
   * inconclusive fails its test, as does a file that is rejected. One that holds by definition is
   * skipped, since nothing was tested.
   *
   * @throws UncheckedIOException when the path cannot be read or has no {@code .tp} file
   */
  public static Stream<DynamicNode> of(Path path, Settings settings) {
    try {
      return LibraryFiles.under(path).stream()
          .map(
              file ->
                  DynamicContainer.dynamicContainer(
                      file.toString(), file.toUri(), tests(file, settings)));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot certify " + path + ": " + e, e);
    }
  }

  private static Stream<DynamicTest> tests(Path file, Settings settings) {
    try {
      Report report = Certifier.certify(Source.read(file), settings);
      return report.obligations().stream()
          .map(
              obligation ->
                  DynamicTest.dynamicTest(
                      FileOutcome.title(obligation), () -> judge(report, obligation)));
    } catch (DiagnosticException | IOException e) {
      return Stream.of(DynamicTest.dynamicTest("check", () -> Assertions.fail(e.getMessage(), e)));
    }
  }

  private static void judge(Report report, Obligation obligation) {
    if (obligation.status().isOpen()) {
      Assertions.fail(TextReport.describe(report, obligation));
    }
    Assumptions.assumeTrue(obligation.status() != Status.BY_DEFINITION, obligation.summary());
  }
}
