package dev.opsis.cli.internal.check;

import dev.opsis.certifier.Certifier;
import dev.opsis.certifier.JsonReport;
import dev.opsis.certifier.QueryLog;
import dev.opsis.certifier.Report;
import dev.opsis.certifier.Settings;
import dev.opsis.certifier.TextReport;
import dev.opsis.certifier.files.FileOutcome;
import dev.opsis.certifier.files.HtmlReport;
import dev.opsis.certifier.files.JunitXml;
import dev.opsis.certifier.files.LibraryFiles;
import dev.opsis.cli.internal.command.ProgramFiles;
import dev.opsis.cli.internal.command.Subcommand;
import dev.opsis.cli.internal.console.Colour;
import dev.opsis.cli.internal.console.CommandFailure;
import dev.opsis.cli.internal.console.Exit;
import dev.opsis.cli.internal.console.Terminal;
import dev.opsis.syntax.DiagnosticException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Check every obligation of libraries: axioms, refinement, obliviousness, disclosure.",
    footer = {
      "  opsis certify auction.tp",
      "  opsis certify libraries --html report.html --seed 7",
      "",
      "When disclosure fails, #r opens more than its result. Have it stop at the first",
      "empty cell, and have the functions that drop elements move the rest forward."
    })
public final class CertifyCommand extends Subcommand {
  private static final Pattern JUDGMENT =
      Pattern.compile(
          "(?m)^(proved|tested|failed|inconclusive)(?= )|(?<=: )(certified|refuted|inconclusive)(?= \\()");

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A .tp file, or a folder for each one under it.")
  List<Path> paths = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object for each file, one a line.")
  boolean json;

  @Option(names = "--html", paramLabel = "FILE", description = "Also write a self-contained page.")
  @Nullable Path html;

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write JUnit XML.")
  @Nullable Path junit;

  @Option(
      names = "--smt",
      paramLabel = "DIR",
      description = "Also write each query of the proofs by induction, as SMT-LIB.")
  @Nullable Path smt;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same report (default ${DEFAULT-VALUE}).")
  long seed = Settings.DEFAULT.seed();

  @Option(
      names = "--bound",
      paramLabel = "N",
      description = "The largest view for a bounded proof (default ${DEFAULT-VALUE}).")
  int bound = Settings.DEFAULT.bound();

  @Option(
      names = "--cases",
      paramLabel = "N",
      description = "The cases to test for each obligation (default ${DEFAULT-VALUE}).")
  int cases = Settings.DEFAULT.cases();

  @Option(
      names = "--fuel",
      paramLabel = "N",
      description = "The most steps for one case (default ${DEFAULT-VALUE}).")
  long fuel = Settings.DEFAULT.fuel();

  private final List<FileOutcome> outcomes = new ArrayList<>();
  private @Nullable QueryFiles queries;

  @Override
  public Exit run(Terminal terminal) {
    Settings settings = settings();
    Optional<ReportFile> page = Optional.ofNullable(html).map(ReportFile::new);
    Optional<ReportFile> xml = Optional.ofNullable(junit).map(ReportFile::new);
    queries = smt == null ? null : new QueryFiles(smt);
    Exit exit = Exit.SUCCESS;
    for (Path path : paths) {
      exit = exit.and(recording(path, terminal, () -> certifyAll(path, settings, terminal)));
    }
    page.ifPresent(file -> file.write(HtmlReport.render(outcomes)));
    xml.ifPresent(file -> file.write(JunitXml.render(outcomes)));
    return exit;
  }

  private Settings settings() {
    try {
      return Settings.DEFAULT.withSeed(seed).withBound(bound).withCases(cases).withFuel(fuel);
    } catch (IllegalArgumentException e) {
      throw CommandFailure.usage("--" + e.getMessage());
    }
  }

  private Exit certifyAll(Path path, Settings settings, Terminal terminal) {
    try {
      Exit exit = Exit.SUCCESS;
      for (Path file : LibraryFiles.under(path)) {
        exit = exit.and(recording(file, terminal, () -> certify(file, settings, terminal)));
      }
      return exit;
    } catch (IOException e) {
      throw CommandFailure.of("certify", path, e);
    }
  }

  /** A failure goes into the reports too, and the other files still get their turn. */
  private Exit recording(Path path, Terminal terminal, Supplier<Exit> work) {
    return CommandFailure.guard(
        terminal,
        work,
        reason -> outcomes.add(new FileOutcome.Unexamined(path.toString(), reason)));
  }

  private Exit certify(Path file, Settings settings, Terminal terminal) {
    Report report = examine(file, settings, terminal);
    outcomes.add(new FileOutcome.Examined(report));
    report.warnings().forEach(warning -> terminal.remark(warning.render()));
    terminal.out().println(json ? JsonReport.render(report) : text(report, terminal));
    terminal.flush();
    return switch (report.verdict()) {
      case CERTIFIED -> Exit.SUCCESS;
      case REFUTED -> Exit.REJECTED;
      case INCONCLUSIVE -> Exit.INCONCLUSIVE;
    };
  }

  private Report examine(Path file, Settings settings, Terminal terminal) {
    terminal.progress("checking " + file);
    try {
      return Certifier.certify(
          ProgramFiles.read(file),
          settings,
          (obligation, done, total) ->
              terminal.progress(
                  "[%s/%s] %s: %s"
                      .formatted(done, total, file.getFileName(), FileOutcome.title(obligation))),
          queries == null ? QueryLog.NONE : queries.of(file));
    } catch (DiagnosticException e) {
      if (json) {
        terminal.out().println(JsonReport.rejected(file.toString(), settings, e.diagnostics()));
      }
      throw e;
    }
  }

  private static String text(Report report, Terminal terminal) {
    String text = TextReport.render(report);
    return terminal.hasColour()
        ? JUDGMENT.matcher(text).replaceAll(word -> Colour.of(word.group()).paint(word.group()))
        : text;
  }
}
