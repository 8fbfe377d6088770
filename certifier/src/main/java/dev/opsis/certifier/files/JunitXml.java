package dev.opsis.certifier.files;

import dev.opsis.certifier.Obligation;
import dev.opsis.certifier.Report;
import dev.opsis.certifier.Status;
import dev.opsis.certifier.TextReport;
import dev.opsis.syntax.Source;
import dev.opsis.typing.SourceFiles;
import java.io.StringWriter;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * The XML that CI systems read: a suite for each file, and a test for each obligation. A suite has
 * only what both Surefire's schema and Jenkins's allow. Surefire's has no element for several
 * suites, so a single suite is the root.
 */
public final class JunitXml {
  /** The schemas require a time, but one seed must give one report. */
  private static final String NO_TIME = "0";

  private final Document document;

  private JunitXml(Document document) {
    this.document = document;
  }

  public static String render(List<FileOutcome> files) {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      new JunitXml(document).addSuites(files);
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.INDENT, "yes");
      StringWriter text = new StringWriter();
      writer.transform(new DOMSource(document), new StreamResult(text));
      return text.toString();
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException("the JDK's XML writer failed", e);
    }
  }

  private void addSuites(List<FileOutcome> files) {
    Node root = files.size() == 1 ? document : named(document, "testsuites", "opsis");
    for (FileOutcome file : files) {
      Element suite = named(root, "testsuite", file.file());
      set(suite, "time", NO_TIME);
      if (file instanceof FileOutcome.Examined examined) {
        fill(suite, examined.report());
      } else {
        fill(suite, (FileOutcome.Unexamined) file);
      }
    }
  }

  private void fill(Element suite, FileOutcome.Unexamined file) {
    setCounts(suite, 1, 0, 1, 0);
    String headline = file.reason().lines().findFirst().orElse("");
    addFault(testCase(suite, file.file(), "check"), "error", file.label(), headline, file.reason());
  }

  private void fill(Element suite, Report report) {
    setCounts(
        suite,
        report.obligations().size(),
        report.count(Status.FAILED),
        report.count(Status.INCONCLUSIVE),
        report.count(Status.BY_DEFINITION));
    Element properties = child(suite, "properties");
    set(named(properties, "property", "version"), "value", ProductVersion.current());
    set(named(properties, "property", "sha256"), "value", report.sha256());
    report
        .importedSha256()
        .forEach((file, sum) -> set(named(properties, "property", "sha256 " + file), "value", sum));
    set(named(properties, "property", "settings"), "value", report.settings().toString());
    SourceFiles files = report.files();
    report
        .obligations()
        .forEach(
            obligation ->
                addTest(suite, report, obligation, files.defining(obligation.instance())));
  }

  private void addTest(Element suite, Report report, Obligation obligation, Source place) {
    String file = report.source().name();
    Element test = testCase(suite, file, FileOutcome.title(obligation));
    String status = obligation.status().label();
    String summary = status + ": " + obligation.summary();
    if (obligation.status() == Status.BY_DEFINITION) {
      set(child(test, "skipped"), "message", summary);
    } else if (obligation.status().isOpen()) {
      String tag = obligation.status() == Status.FAILED ? "failure" : "error";
      addFault(test, tag, status, summary, TextReport.describe(report, obligation));
    }
    // Neither schema has an attribute for a test's place.
    child(test, "system-out")
        .setTextContent(
            Markup.writable(summary + "\nat " + place.name() + ":" + obligation.line()));
  }

  private Element testCase(Element suite, String file, String name) {
    Element test = named(suite, "testcase", name);
    set(test, "classname", file);
    set(test, "time", NO_TIME);
    return test;
  }

  private void addFault(Element test, String tag, String type, String message, String details) {
    Element fault = child(test, tag);
    set(fault, "type", type);
    set(fault, "message", message);
    fault.setTextContent(Markup.writable(details));
  }

  private static void setCounts(Element suite, long tests, long failures, long errors, long skips) {
    set(suite, "tests", Long.toString(tests));
    set(suite, "failures", Long.toString(failures));
    set(suite, "errors", Long.toString(errors));
    set(suite, "skipped", Long.toString(skips));
  }

  private Element named(Node parent, String tag, String name) {
    Element element = child(parent, tag);
    set(element, "name", name);
    return element;
  }

  private Element child(Node parent, String tag) {
    Element element = document.createElement(tag);
    parent.appendChild(element);
    return element;
  }

  private static void set(Element element, String attribute, String value) {
    element.setAttribute(attribute, Markup.writable(value));
  }
}
