package dev.opsis.certifier.files;

import dev.opsis.certifier.Obligation;
import dev.opsis.certifier.Report;
import dev.opsis.certifier.Status;
import dev.opsis.certifier.TextReport;
import java.util.List;

/** The XML that CI systems read: a suite for each file, and a test for each obligation. */
public final class JunitXml {
  private static final String SUITE =
      "  <testsuite name=\"%s\" tests=\"%s\" failures=\"%s\" errors=\"%s\" skipped=\"%s\">\n";

  private final Markup xml = new Markup();

  private JunitXml() {}

  public static String render(List<FileOutcome> files) {
    JunitXml writer = new JunitXml();
    writer.xml.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"opsis\">\n");
    for (FileOutcome file : files) {
      if (file instanceof FileOutcome.Examined examined) {
        writer.suite(examined.report());
      } else if (file instanceof FileOutcome.Unexamined unexamined) {
        writer.suite(unexamined);
      }
    }
    return writer.xml.add("</testsuites>\n").toString();
  }

  private void suite(FileOutcome.Unexamined file) {
    xml.add(SUITE, file.file(), "1", "0", "1", "0");
    xml.add("    <testcase classname=\"%s\" name=\"check\">\n", file.file());
    String headline = file.reason().lines().findFirst().orElse("");
    xml.add("      <error message=\"%s\">%s</error>\n", headline, file.reason());
    xml.add("    </testcase>\n  </testsuite>\n");
  }

  private void suite(Report report) {
    xml.add(
        SUITE,
        report.source().name(),
        String.valueOf(report.obligations().size()),
        String.valueOf(report.count(Status.FAILED)),
        String.valueOf(report.count(Status.INCONCLUSIVE)),
        String.valueOf(report.count(Status.BY_DEFINITION)));
    String property = "      <property name=\"%s\" value=\"%s\"/>\n";
    xml.add("    <properties>\n")
        .add(property, "version", ProductVersion.current())
        .add(property, "sha256", report.sha256())
        .add(property, "settings", report.settings().toString())
        .add("    </properties>\n");
    report.obligations().forEach(obligation -> test(report, obligation));
    xml.add("  </testsuite>\n");
  }

  private void test(Report report, Obligation obligation) {
    String file = report.source().name();
    xml.add(
        "    <testcase classname=\"%s\" name=\"%s\" file=\"%s\" line=\"%s\">\n",
        file, FileOutcome.title(obligation), file, String.valueOf(obligation.line()));
    String summary = obligation.status().label() + ": " + obligation.summary();
    String details = TextReport.describe(report, obligation);
    switch (obligation.status()) {
      case FAILED -> xml.add("      <failure message=\"%s\">%s</failure>\n", summary, details);
      case INCONCLUSIVE -> xml.add("      <error message=\"%s\">%s</error>\n", summary, details);
      case BY_DEFINITION -> xml.add("      <skipped message=\"%s\"/>\n", summary);
      case PROVED, TESTED -> xml.add("      <system-out>%s</system-out>\n", summary);
    }
    xml.add("    </testcase>\n");
  }
}
