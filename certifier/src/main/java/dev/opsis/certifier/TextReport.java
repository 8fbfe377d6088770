package dev.opsis.certifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A report for people. */
public final class TextReport {
  private TextReport() {}

  /** A line for each obligation, then each open one in full, then the verdict. */
  public static String render(Report report) {
    StringBuilder out = new StringBuilder();
    int width =
        report.obligations().stream()
            .mapToInt(obligation -> obligation.instance().length())
            .max()
            .orElse(1);
    for (Obligation obligation : report.obligations()) {
      out.append(
          String.format(
              Locale.ROOT,
              "%-13s  %-13s  %-" + width + "s  %s\n",
              obligation.status().label(),
              obligation.axiom().id(),
              obligation.instance(),
              obligation.summary()));
    }
    for (Obligation obligation : report.obligations()) {
      if (obligation.status().isOpen()) {
        out.append('\n').append(describe(report, obligation)).append('\n');
      }
    }
    return out.append(out.isEmpty() ? "" : "\n").append(verdict(report)).toString();
  }

  /** {@code FILE: certified}, with the number of obligations of each status. */
  public static String verdict(Report report) {
    String counts =
        Arrays.stream(Status.values())
            .filter(status -> report.count(status) > 0)
            .map(status -> report.count(status) + " " + status.label())
            .collect(Collectors.joining(", "));
    return report.source().name()
        + ": "
        + report.verdict().label()
        + " ("
        + (counts.isEmpty() ? "no obligations" : counts)
        + "; seed "
        + report.settings().seed()
        + ")";
  }

  /** One obligation with its place, and its counterexample if it has one. */
  public static String describe(Report report, Obligation obligation) {
    String file = report.source().name();
    String heading =
        file
            + ":"
            + obligation.line()
            + ": "
            + obligation.axiom().id()
            + " "
            + obligation.status().label()
            + " for "
            + obligation.instance();
    List<String> lines =
        new ArrayList<>(List.of(heading, row("claim", obligation.axiom().statement())));
    if (obligation.counterexample().isEmpty()) {
      lines.add(row("found", obligation.summary()));
    }
    obligation
        .counterexample()
        .ifPresent(
            example -> {
              example
                  .inputs()
                  .forEach(
                      (name, value) ->
                          lines.add(row(lines.size() == 2 ? "given" : "", name + " = " + value)));
              lines.add(row("expected", example.expected()));
              lines.add(row("actual", example.actual()));
              for (int run = 0; run < example.traces().size(); run++) {
                for (String step : example.traces().get(run)) {
                  lines.add(row("trace " + (run + 1), step));
                }
              }
              lines.add(row("replay", example.command(file)));
            });
    return String.join("\n", lines);
  }

  private static String row(String label, String text) {
    return String.format(Locale.ROOT, "  %-9s %s", label.isEmpty() ? "" : label + ":", text);
  }
}
