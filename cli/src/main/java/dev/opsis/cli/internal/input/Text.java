package dev.opsis.cli.internal.input;

/** Input text under the name by which messages call it. */
public record Text(String name, String content) {
  private static final int EXCERPT = 60;

  /** Makes every line end in a line feed, so that an offset has one line and column. */
  public Text {
    content = content.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** An error that points at {@code offset}. */
  ValueException error(int offset, String message) {
    int at = Math.min(offset, content.length());
    int lineEnd = content.indexOf('\n', at);
    int from = Math.max(lineStart(at), at - EXCERPT);
    int to = Math.min(lineEnd < 0 ? content.length() : lineEnd, at + EXCERPT);
    String caret = " ".repeat(content.codePointCount(from, at)) + "^";
    String excerpt = printable(content.substring(from, to));
    return new ValueException(
        "%s: error: %s\n  %s\n  %s".formatted(place(at), printable(message), excerpt, caret));
  }

  /** A remark on how the text at {@code offset} was read. */
  String note(int offset, String message) {
    return place(offset) + ": note: " + printable(message);
  }

  /** A piece of input, short enough for a message. */
  static String quote(String piece) {
    return "`" + (piece.length() > EXCERPT ? piece.substring(0, EXCERPT) + "..." : piece) + "`";
  }

  /** Whether a character is blank, which no-break and zero-width spaces are too. */
  static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
  }

  /** The first offset from {@code from} on that is not blank, or the end. */
  int skipSpace(int from) {
    int at = from;
    while (at < content.length() && isSpace(content.charAt(at))) {
      at++;
    }
    return at;
  }

  private String place(int at) {
    long line = 1 + content.chars().limit(at).filter(c -> c == '\n').count();
    return name + ":" + line + ":" + (1 + content.codePointCount(lineStart(at), at));
  }

  private int lineStart(int at) {
    return content.lastIndexOf('\n', at - 1) + 1;
  }

  /** A file must not be able to send escape sequences to the terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
