package dev.opsis.syntax;

/** Shows the first line of a span, underlined. */
final class Excerpt {
  /** How much of a long line to show on either side of the start. */
  private static final int MARGIN = 100;

  private Excerpt() {}

  /** Two lines, each after a line break; nothing when the line is blank. */
  static String of(Span span) {
    Span line = span.source().line(span.line());
    String text = span.source().text();
    int from = Math.max(line.start(), span.start() - MARGIN);
    int to = Math.min(line.end(), span.start() + MARGIN);
    if (text.substring(from, to).isBlank()) {
      return "";
    }
    String before = (from > line.start() ? "..." : "") + shown(text, from, span.start());
    String marked = shown(text, span.start(), Math.min(to, span.end()));
    String after = shown(text, Math.min(to, span.end()), to) + (to < line.end() ? "..." : "");
    String gutter = "  " + span.line();
    return "\n"
        + gutter
        + " | "
        + before
        + marked
        + after
        + "\n"
        + " ".repeat(gutter.length())
        + " | "
        + " ".repeat(width(before))
        + "^".repeat(Math.max(1, width(marked)));
  }

  /**
   * Tabs become spaces so that the underline lines up, and control characters stay off the
   * terminal.
   */
  private static String shown(String text, int from, int to) {
    return text.substring(from, to).replace("\t", "    ").replaceAll("\\p{Cc}", "?");
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
