package dev.opsis.maven;

import dev.opsis.certifier.Certifier;
import dev.opsis.certifier.JsonReport;
import dev.opsis.certifier.Report;
import dev.opsis.certifier.Settings;
import dev.opsis.certifier.TextReport;
import dev.opsis.certifier.Verdict;
import dev.opsis.certifier.files.FileOutcome;
import dev.opsis.syntax.DiagnosticException;
import dev.opsis.syntax.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.maven.plugin.logging.Log;

/** Certifies one file after another, unless it is known to be certified. */
final class Certification {
  private final Settings settings;
  private final Log log;
  private final Fingerprints fingerprints;

  Certification(Settings settings, Log log) throws IOException {
    this.settings = settings;
    this.log = log;
    this.fingerprints = new Fingerprints(settings);
  }

  /** Writes the file's reports. Empty if it is certified, and otherwise what was found. */
  Optional<String> run(Path file, Reports reports) throws IOException {
    try {
      Source source = Source.read(file);
      String fingerprint = fingerprints.of(source);
      if (reports.vouchFor(fingerprint)) {
        log.info(file + ": certified, and unchanged since");
        return Optional.empty();
      }
      reports.delete();
      return judge(Certifier.certify(source, settings), reports, fingerprint);
    } catch (DiagnosticException e) {
      String json = JsonReport.rejected(file.toString(), settings, e.diagnostics());
      reports.write(
          new FileOutcome.Unexamined(file.toString(), e.getMessage()), e.getMessage(), json);
      log.error(file + ": rejected");
      return Optional.of(e.getMessage());
    }
  }

  private Optional<String> judge(Report report, Reports reports, String fingerprint)
      throws IOException {
    report.warnings().forEach(warning -> log.warn(warning.span() + ": " + warning.message()));
    reports.write(
        new FileOutcome.Examined(report), TextReport.render(report), JsonReport.render(report));
    if (report.verdict() == Verdict.CERTIFIED) {
      log.info(TextReport.verdict(report));
      reports.stamp(fingerprint);
      return Optional.empty();
    }
    log.error(TextReport.verdict(report));
    return Optional.of(
        report.obligations().stream()
            .filter(obligation -> obligation.status().isOpen())
            .map(obligation -> TextReport.describe(report, obligation))
            .collect(Collectors.joining("\n")));
  }
}
