package dev.opsis.certifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A report for people. */
public final class TextReport {
  /** A longer value is cut in the middle. The JSON report has it whole. */
  private static final int LONGEST_VALUE = 400;

  private static final int LONGEST_COMMAND = 4_000;

  private TextReport() {}

  /**
   * A line for each obligation, then in full each open one that follows from no other, then the
   * verdict.
   */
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
      if (obligation.status().isOpen() && obligation.cause().isEmpty()) {
        out.append('\n').append(describe(report, obligation)).append('\n');
      }
    }
    return out.append(out.isEmpty() ? "" : "\n").append(verdict(report)).toString();
  }

  /**
   * {@code FILE: certified}, with the number of obligations of each status, and how far the proofs
   * reach.
   */
  public static String verdict(Report report) {
    String counts =
        Arrays.stream(Status.values())
            .filter(status -> report.count(status) > 0)
            .map(status -> report.count(status) + " " + status.label() + extent(report, status))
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
        report.files().defining(obligation.instance()).name()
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
    if (obligation.counterexample().isEmpty() || obligation.cause().isPresent()) {
      lines.add(row("found", obligation.summary()));
    }
    int firstInput = lines.size();
    obligation
        .counterexample()
        .ifPresent(
            example -> {
              example
                  .inputs()
                  .forEach(
                      (name, value) ->
                          lines.add(
                              row(
                                  lines.size() == firstInput ? "given" : "",
                                  name + " = " + abridged(value))));
              lines.add(row("expected", abridged(example.expected())));
              lines.add(row("actual", abridged(example.actual())));
              for (int run = 0; run < example.traces().size(); run++) {
                for (String step : example.traces().get(run)) {
                  lines.add(row("trace " + (run + 1), abridged(step)));
                }
              }
              String command = example.command(file);
              lines.add(
                  row(
                      "replay",
                      command.length() <= LONGEST_COMMAND
                          ? command
                          : "the command is too long to show; --json has it, and every value whole"));
              obligation.axiom().help().ifPresent(help -> lines.add(row("help", help)));
            });
    return String.join("\n", lines);
  }

  private static String extent(Report report, Status status) {
    if (status != Status.PROVED) {
      return status == Status.TESTED ? " only" : "";
    }
    IntSummaryStatistics bounds =
        report.obligations().stream()
            .flatMap(obligation -> obligation.proof().stream())
            .filter(proof -> !proof.allViews())
            .mapToInt(Obligation.Proof::bound)
            .summaryStatistics();
    if (bounds.getCount() == 0) {
      return " for every view";
    }
    String bounded =
        "up to size " + bounds.getMin() + (bounds.getMin() == bounds.getMax() ? "" : " or more");
    long unbounded = report.count(status) - bounds.getCount();
    return unbounded == 0
        ? " " + bounded
        : " [" + unbounded + " for every view, " + bounds.getCount() + " " + bounded + "]";
  }

  private static String abridged(String value) {
    if (value.length() <= LONGEST_VALUE) {
      return value;
    }
    int head = value.offsetByCodePoints(0, LONGEST_VALUE / 4);
    int tail = value.offsetByCodePoints(value.length(), -LONGEST_VALUE / 8);
    return value.substring(0, head)
        + " ... "
        + (tail - head)
        + " more characters ... "
        + value.substring(tail);
  }

  private static String row(String label, String text) {
    return String.format(Locale.ROOT, "  %-9s %s", label.isEmpty() ? "" : label + ":", text);
  }
}
