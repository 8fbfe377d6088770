package dev.opsis.proofs.tape;

import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.Locale;

/**
 * Draws steps against the view as SVG, on a logarithmic scale, where exponential growth is
 * straight.
 */
final class StepPlot {
  private static final int DECADES = 6;

  private StepPlot() {}

  /** Each series starts at the view 1. */
  static String of(List<Long> taped, List<Long> lifted) {
    StringBuilder svg =
        new StringBuilder(
            """
        <svg xmlns="http://www.w3.org/2000/svg" width="720" height="380" font-family="sans-serif" font-size="13">
        <rect width="720" height="380" fill="white"/>
        <text x="80" y="20">Steps of filter on a secret list</text>
        <text x="305" y="372" text-anchor="middle">view (greatest length)</text>
        """);
    for (int decade = 1; decade <= DECADES + 1; decade++) {
      long steps = Math.round(Math.pow(10, decade));
      svg.append(line("<path d=\"M80 %dH530\" stroke=\"#ddd\"/>", y(steps)));
      svg.append(
          line("<text x=\"74\" y=\"%d\" text-anchor=\"end\">%,d</text>", y(steps) + 4, steps));
    }
    for (int i = 0; i < taped.size(); i++) {
      svg.append(line("<text x=\"%d\" y=\"354\" text-anchor=\"middle\">%d</text>", x(i), i + 1));
    }
    return svg
        + series("tape semantics", "#c2410c", taped)
        + series("lifted", "#1d4ed8", lifted)
        + "</svg>\n";
  }

  private static String series(String name, String colour, List<Long> steps) {
    StringBuilder points = new StringBuilder();
    StringBuilder dots = new StringBuilder();
    for (int i = 0; i < steps.size(); i++) {
      points.append(x(i)).append(',').append(y(steps.get(i))).append(' ');
      dots.append(
          line(
              "<circle cx=\"%d\" cy=\"%d\" r=\"3\" fill=\"%s\"><title>%,d</title></circle>",
              x(i), y(steps.get(i)), colour, steps.get(i)));
    }
    long last = steps.get(steps.size() - 1);
    return line(
            "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\"/>",
            points, colour)
        + dots
        + line(
            "<text x=\"540\" y=\"%d\" fill=\"%s\">%s: %,d</text>", y(last) + 4, colour, name, last);
  }

  private static int x(int index) {
    return 80 + 50 * index;
  }

  private static long y(long steps) {
    return Math.round(335 - 50 * (StrictMath.log10((double) steps) - 1));
  }

  @FormatMethod
  private static String line(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments) + "\n";
  }
}
