package dev.opsis.benchmarks;

import com.google.errorprone.annotations.FormatMethod;
import dev.opsis.runtime.Backend;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The speed-ups as an SVG bar chart on a logarithmic axis. */
final class Chart {
  private static final int LEFT = 130;
  private static final int TOP = 50;
  private static final int ROW = 24;
  private static final int BAR = 9;
  private static final int DECADE = 250;
  private static final int WIDTH = 740;
  private static final List<String> COLOURS = List.of("#0072b2", "#e69f00");

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  /** A chart of the same benchmarks on each back end. */
  static String of(Map<Backend, List<BaselineComparison.Row>> results) {
    Chart chart = new Chart();
    int bottom = TOP + ROW * results.values().iterator().next().size();
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='12'>",
        WIDTH, bottom + 30);
    chart.add("<rect width='100%%' height='100%%' fill='white'/>");
    chart.add(
        "<text x='%d' y='22' font-size='14'>Speed-up over Taypsi on EMP, warm, on loopback</text>",
        LEFT);
    for (int tick : List.of(1, 3, 10, 30, 100)) {
      chart.add("<path d='M%d %dV%d' stroke='#ccc'/>", x(tick), TOP - 5, bottom);
      chart.add("<text x='%d' y='%d' text-anchor='middle'>%d×</text>", x(tick), bottom + 16, tick);
    }
    int series = 0;
    for (Map.Entry<Backend, List<BaselineComparison.Row>> entry : results.entrySet()) {
      chart.series(series++, entry.getKey(), entry.getValue());
    }
    chart.add("</svg>");
    return chart.svg.toString();
  }

  private void series(int index, Backend backend, List<BaselineComparison.Row> rows) {
    String colour = COLOURS.get(index);
    int legend = WIDTH - 170 + 70 * index;
    add("<rect x='%d' y='12' width='12' height='12' fill='%s'/>", legend, colour);
    add("<text x='%d' y='22'>%s</text>", legend + 16, backend);
    for (int i = 0; i < rows.size(); i++) {
      int y = TOP + i * ROW;
      int end = x(rows.get(i).speedup());
      add(
          "<rect x='%d' y='%d' width='%d' height='%d' fill='%s'/>",
          Math.min(LEFT, end), y + index * BAR, Math.abs(end - LEFT), BAR, colour);
      if (index == 0) {
        add(
            "<text x='%d' y='%d' text-anchor='end'>%s</text>",
            LEFT - 8, y + 13, rows.get(i).benchmark().name());
      }
    }
  }

  private static int x(double speedup) {
    return LEFT + (int) Math.round(DECADE * Math.log10(speedup));
  }

  @FormatMethod
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
