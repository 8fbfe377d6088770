package dev.opsis.certifier.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import dev.opsis.certifier.Obligation;
import dev.opsis.certifier.Report;
import dev.opsis.typing.SourceFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One page on some files. It has no script and loads nothing. */
public final class HtmlReport {
  private final Markup html = new Markup();
  private int findings;

  private HtmlReport() {}

  public static String render(List<FileOutcome> files) {
    HtmlReport page = new HtmlReport();
    page.head(files.size() == 1 ? files.get(0).file() : files.size() + " libraries");
    if (files.size() > 1) {
      page.index(files);
    }
    for (int i = 0; i < files.size(); i++) {
      page.section(files.get(i), "file-" + i);
    }
    return page.html
        .add(
            """
            <footer>Opsis %s. <b>proved</b> holds for every private value within the stated bound, \
            and <b>tested</b> on the stated cases. Neither is a proof for all views.</footer>
            </body>
            </html>
            """,
            ProductVersion.current())
        .toString();
  }

  private void head(String title) {
    html.add(
            """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>Opsis: %s</title>
            <style>
            """,
            title)
        .add(style())
        .add("</style>\n</head>\n<body>\n");
  }

  private void index(List<FileOutcome> files) {
    html.add("<nav><table>\n<tr><th>File</th><th>Verdict</th></tr>\n");
    for (int i = 0; i < files.size(); i++) {
      html.add("<tr><td><a href=\"#%s\">%s</a></td><td>", "file-" + i, files.get(i).file());
      badge(html, files.get(i).label()).add("</td></tr>\n");
    }
    html.add("</table></nav>\n");
  }

  private void section(FileOutcome file, String anchor) {
    html.add("<section id=\"%s\">\n<h1>%s ", anchor, file.file());
    badge(html, file.label()).add("</h1>\n");
    if (file instanceof FileOutcome.Examined examined) {
      report(examined.report());
    } else if (file instanceof FileOutcome.Unexamined unexamined) {
      html.add("<pre>%s</pre>\n", unexamined.reason());
    }
    html.add("</section>\n");
  }

  private void report(Report report) {
    html.add(
        "<p class=\"facts\">Opsis %s; %s<br>SHA-256 <code>%s</code></p>\n",
        ProductVersion.current(), report.settings().toString(), report.sha256());
    report
        .importedSha256()
        .forEach(
            (file, sum) ->
                html.add(
                    "<p class=\"facts\">Imports %s<br>SHA-256 <code>%s</code></p>\n", file, sum));
    SourceFiles files = report.files();
    Map<Obligation, String> anchors = new HashMap<>();
    Map<String, List<Obligation>> bySubject = new LinkedHashMap<>();
    for (Obligation obligation : report.obligations()) {
      bySubject.computeIfAbsent(group(obligation), name -> new ArrayList<>()).add(obligation);
      if (obligation.status().isOpen()) {
        String anchor = "finding-" + findings++;
        anchors.put(obligation, anchor);
        new HtmlFinding(
                html, report.source().name(), files.defining(obligation.instance()), obligation)
            .write(anchor);
      }
    }
    html.add(bySubject.isEmpty() ? "<p>The file has no obligations.</p>\n" : "<table>\n");
    Function<Obligation, String> place =
        obligation -> {
          String file = files.defining(obligation.instance()).name();
          return (file.equals(report.source().name()) ? "" : file + ":") + obligation.line();
        };
    bySubject.forEach((subject, obligations) -> rows(subject, obligations, anchors, place));
    html.add(bySubject.isEmpty() ? "" : "</table>\n");
    report.warnings().forEach(warning -> html.add("<pre>%s</pre>\n", warning.render()));
  }

  /** An instance belongs to the OADT that starts its name; other functions share one group. */
  private static String group(Obligation obligation) {
    String instance = obligation.instance();
    boolean ofOadt =
        instance.startsWith("~") && instance.contains("#") && !instance.contains("#lift#");
    return ofOadt ? instance.substring(0, instance.indexOf('#')) : "Functions";
  }

  private void rows(
      String subject,
      List<Obligation> obligations,
      Map<Obligation, String> anchors,
      Function<Obligation, String> place) {
    html.add(
        "<tr><th colspan=\"2\">%s</th><th>Line</th><th>Status</th><th>Evidence</th></tr>\n",
        subject);
    for (Obligation obligation : obligations) {
      html.add(
          "<tr><td title=\"%s\">%s</td><td><code>%s</code></td><td>%s</td><td>",
          obligation.axiom().statement(),
          obligation.axiom().id(),
          obligation.instance(),
          place.apply(obligation));
      badge(html, obligation.status().label());
      String anchor = anchors.get(obligation);
      if (anchor == null) {
        html.add("</td><td>%s</td></tr>\n", obligation.summary());
      } else {
        html.add("</td><td><a href=\"#%s\">%s</a></td></tr>\n", anchor, obligation.summary());
      }
    }
  }

  static Markup badge(Markup html, String label) {
    return html.add("<span class=\"badge %s\">%s</span>", label.replace(' ', '-'), label);
  }

  private static String style() {
    try {
      return Resources.toString(Resources.getResource(HtmlReport.class, "report.css"), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
