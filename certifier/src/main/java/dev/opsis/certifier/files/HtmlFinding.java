package dev.opsis.certifier.files;

import dev.opsis.certifier.Counterexample;
import dev.opsis.certifier.Obligation;
import dev.opsis.syntax.Source;
import java.util.List;

/** An open obligation on the page: its source on the left, and what was found on the right. */
record HtmlFinding(Markup html, String program, Source source, Obligation obligation) {
  private static final int MAX_LINES = 16;

  void write(String anchor) {
    html.add("<article id=\"%s\">\n<h2>", anchor);
    HtmlReport.badge(html, obligation.status().label())
        .add(" %s <code>%s</code></h2>\n", obligation.axiom().id(), obligation.instance())
        .add("<p>Claim: %s.</p>\n", obligation.axiom().statement());
    if (!source.name().equals(program)) {
      html.add("<p>In <code>%s</code>:</p>\n", source.name());
    }
    html.add("<div class=\"beside\">\n");
    definition();
    obligation
        .counterexample()
        .ifPresentOrElse(this::values, () -> html.add("<p>%s</p>\n", obligation.summary()));
    html.add("</div>\n");
    obligation
        .counterexample()
        .ifPresent(
            example -> {
              if (example.traces().size() == 2) {
                traces(example.traces().get(0), example.traces().get(1));
              }
              html.add("<pre class=\"replay\">%s</pre>\n", example.command(program));
            });
    html.add("</article>\n");
  }

  /** The obligation's line, and those after it up to the next definition. */
  private void definition() {
    int first = Math.max(1, obligation.line());
    int last = Math.min(source.lineAt(source.text().length()), first + MAX_LINES - 1);
    html.add("<pre class=\"source\">");
    for (int number = first; number <= last; number++) {
      String line = source.line(number).text();
      if (number > first && line.matches("(?s)\\s*|(fn'?|data|obliv|import)\\s.*")) {
        break;
      }
      html.add("<span><i>%s</i>%s</span>", String.valueOf(number), line);
    }
    html.add("</pre>\n");
  }

  private void values(Counterexample example) {
    String row = "<dt>%s</dt><dd><code>%s</code></dd>\n";
    html.add("<dl>\n");
    example.inputs().forEach((name, value) -> html.add(row, name, value));
    html.add(row, "expected", example.expected());
    html.add(
        "<dt>%s</dt><dd class=\"differs\"><code>%s</code></dd>\n</dl>\n",
        "actual", example.actual());
  }

  private void traces(List<String> left, List<String> right) {
    html.add("<table class=\"traces\">\n<tr><th>First run</th><th>Second run</th></tr>\n");
    for (int step = 0; step < Math.max(left.size(), right.size()); step++) {
      String one = step < left.size() ? left.get(step) : "";
      String other = step < right.size() ? right.get(step) : "";
      html.add(
          "<tr class=\"%s\"><td><code>%s</code></td><td><code>%s</code></td></tr>\n",
          one.equals(other) ? "same" : "differs", one, other);
    }
    html.add("</table>\n");
  }
}
