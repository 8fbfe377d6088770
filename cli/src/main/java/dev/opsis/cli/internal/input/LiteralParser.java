package dev.opsis.cli.internal.input;

import java.util.ArrayList;
import java.util.List;

/** Parses a value in source syntax, with lists in brackets and bare negative numbers. */
final class LiteralParser {
  /** Deeper values would overflow the stack in a later stage. */
  static final int MAX_DEPTH = 200_000;

  private static final int END = -1;

  private final Text text;
  private final int end;
  private int at;
  private int depth;

  private LiteralParser(Text text, int start, int end) {
    this.text = text;
    this.at = start;
    this.end = end;
  }

  /** The one value between two offsets. */
  static Datum parse(Text text, int start, int end) {
    LiteralParser parser = new LiteralParser(text, start, end);
    Datum value = parser.value();
    if (parser.peek() != END) {
      throw parser.expected("the end of the value");
    }
    return value;
  }

  static boolean startsNumber(int c) {
    return Character.isDigit(c) || c == '-' || c == '+' || c == '−';
  }

  private Datum value() {
    if (!Character.isLetter(peek())) {
      return atom();
    }
    int start = at;
    String name = word();
    List<Datum> arguments = new ArrayList<>(4);
    int next = peek();
    while (Character.isLetterOrDigit(next) || next == '(' || next == '[') {
      arguments.add(atom());
      next = peek();
    }
    if (startsNumber(next)) {
      throw text.error(at, "a field with a sign needs parentheses, as in (-3)");
    }
    return new Datum.Applied(name, arguments, start);
  }

  private Datum atom() {
    int c = peek();
    int start = at;
    if (c == '(') {
      List<Datum> items = items(')');
      return items.size() == 1 ? items.get(0) : new Datum.Tuple(items, start);
    } else if (c == '[') {
      return new Datum.Items(items(']'), start);
    } else if (startsNumber(c)) {
      return new Datum.Numeral(word(), start);
    } else if (Character.isLetter(c)) {
      return new Datum.Applied(word(), List.of(), start);
    }
    throw expected("a value");
  }

  private List<Datum> items(char closer) {
    if (++depth > MAX_DEPTH) {
      throw text.error(at, "the value is nested more than " + MAX_DEPTH + " deep");
    }
    at++;
    List<Datum> items = new ArrayList<>(2);
    while (peek() != closer) {
      if (!items.isEmpty()) {
        if (peek() != ',') {
          throw expected("`,` or `" + closer + "`");
        }
        at++;
      }
      items.add(value());
    }
    at++;
    depth--;
    return items;
  }

  /** A name or a number. A point belongs to it, so that 1.5 is refused as a whole. */
  private String word() {
    int start = at;
    do {
      at += Character.charCount(text.content().codePointAt(at));
    } while (at < end && continuesWord(text.content().codePointAt(at)));
    return text.content().substring(start, at);
  }

  private static boolean continuesWord(int c) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || c == '\''
        || c == '.'
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  /** The next character after blanks and comments. */
  private int peek() {
    char c = at < end ? text.content().charAt(at) : ' ';
    return c > ' ' && c < 0x7F && c != '/' ? c : skipBlanks();
  }

  private int skipBlanks() {
    at = Math.min(end, text.skipSpace(at));
    while (at < end && text.content().startsWith("//", at)) {
      int lineEnd = text.content().indexOf('\n', at);
      at = lineEnd < 0 ? end : Math.min(end, text.skipSpace(lineEnd));
    }
    return at < end ? text.content().codePointAt(at) : END;
  }

  private ValueException expected(String what) {
    String found = peek() == END ? "nothing more" : Text.quote(Character.toString(peek()));
    return text.error(at, "expected " + what + ", found " + found);
  }
}
