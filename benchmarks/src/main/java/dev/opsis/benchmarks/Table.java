package dev.opsis.benchmarks;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** A Markdown table that is printed a row at a time, since rows are slow to come. */
final class Table {
  private final PrintWriter out;

  Table(PrintWriter out, String... headings) {
    this.out = out;
    out.println();
    row(headings);
    out.println("|---|" + "--:|".repeat(headings.length - 1));
  }

  void row(String... cells) {
    out.println("| " + String.join(" | ", cells) + " |");
    out.flush();
  }

  /** Two or three significant digits, which is all that these timings have. */
  static String figure(double value) {
    return String.format(Locale.ROOT, value < 1 ? "%.2f" : value < 100 ? "%.1f" : "%,.0f", value);
  }

  static String times(double ratio) {
    return figure(ratio) + "×";
  }

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static <T> double geometricMean(List<T> items, ToDoubleFunction<T> figure) {
    return Math.exp(items.stream().mapToDouble(figure).map(Math::log).average().orElse(0));
  }
}
