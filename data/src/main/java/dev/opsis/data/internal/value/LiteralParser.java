package dev.opsis.data.internal.value;

import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.InputLimits;
import dev.opsis.data.internal.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Parses a value in source syntax, with lists in brackets and bare negative numbers. */
public final class LiteralParser {

  /** A header over a column of numbers parses as one application. This ends that attempt early. */
  private static final int MAX_FIELDS = 10_000;

  private final Text text;
  private final int end;
  private int at;
  private int depth;
  private int values;

  private LiteralParser(Text text, int start, int end) {
    this.text = text;
    this.at = start;
    this.end = end;
  }

  /** The one value between two offsets. The end may lie past that of the text. */
  public static Datum parse(Text text, int start, int end) {
    LiteralParser parser = new LiteralParser(text, start, end);
    Datum value = parser.value();
    if (parser.peek() != Text.END) {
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
    while (Character.isLetterOrDigit(next) || next == '(' || next == '[' || next == '"') {
      InputLimits.check(text, at, arguments.size() + 1, MAX_FIELDS, "fields of a constructor");
      arguments.add(atom());
      next = peek();
    }
    if (startsNumber(next)) {
      throw text.error(at, "a field with a sign needs parentheses, as in (-3)");
    }
    return new Datum.Applied(name, List.copyOf(arguments), start);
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
      return new Datum.Numeral(numeral(), start);
    } else if (c == '"') {
      return new Datum.Quoted(quoted(), start);
    } else if (Character.isLetter(c)) {
      return new Datum.Applied(word(), List.of(), start);
    }
    throw expected("a value");
  }

  private List<Datum> items(char closer) {
    InputLimits.check(text, at, ++depth, InputLimits.DEPTH, "levels of nesting");
    countValue();
    at++;
    List<Datum> items = new ArrayList<>(2);
    while (peek() != closer) {
      if (!items.isEmpty()) {
        if (peek() != ',') {
          throw expected("`,` or `" + closer + "`");
        }
        at++;
      }
      InputLimits.check(text, at, items.size() + 1, InputLimits.ROWS, "items in a list");
      items.add(value());
    }
    at++;
    depth--;
    return List.copyOf(items);
  }

  private void countValue() {
    InputLimits.check(text, at, ++values, InputLimits.VALUES, "values in one input");
  }

  /** A name or a number. A point belongs to it, so that 1.5 is refused as a whole. */
  private String word() {
    countValue();
    int start = at;
    int c = text.codePointAt(at);
    do {
      at += Character.charCount(c);
      c = at < end ? text.codePointAt(at) : Text.END;
    } while (continuesWord(c));
    return text.substring(start, at);
  }

  /** A word that goes on over the dashes or slashes of a date. */
  private String numeral() {
    String numeral = word();
    for (int part = 1;
        part < 3
            && at + 1 < end
            && (text.charAt(at) == '-' || text.charAt(at) == '/')
            && Character.isDigit(text.charAt(at + 1));
        part++) {
      numeral += word();
    }
    return numeral;
  }

  /** Text between quotes on one line, with a backslash before each quote or backslash in it. */
  private String quoted() {
    countValue();
    int open = at++;
    StringBuilder content = new StringBuilder();
    for (int c; (c = at < end ? text.charAt(at++) : Text.END) != '"'; ) {
      if (c == Text.END || c == '\n' || at - open > InputLimits.ROW_CHARS) {
        throw text.error(open, "this quote is never closed");
      }
      boolean escapes = c == '\\' && (text.charAt(at) == '"' || text.charAt(at) == '\\');
      content.append((char) (escapes ? text.charAt(at++) : c));
    }
    return content.toString().strip();
  }

  private static boolean continuesWord(int c) {
    return c > ' '
        && (Character.isLetterOrDigit(c)
            || c == '_'
            || c == '\''
            || c == '.'
            || Character.getType(c) == Character.NON_SPACING_MARK);
  }

  /** The next character after blanks and comments. */
  private int peek() {
    int c = at < end ? text.charAt(at) : Text.END;
    if (c == ' ' && at + 1 < end) {
      c = text.charAt(++at);
    }
    return c > ' ' && c < 0x7F && c != '/' ? c : skipBlanks();
  }

  private int skipBlanks() {
    at = Math.min(end, text.skipSpace(at));
    while (at < end && text.startsWith("//", at)) {
      while (text.charAt(at) != '\n' && text.charAt(at) != Text.END) {
        at++;
      }
      at = Math.min(end, text.skipSpace(at));
    }
    return at < end ? text.codePointAt(at) : Text.END;
  }

  private BadInput expected(String what) {
    String found = peek() == Text.END ? "nothing more" : Text.quote(Character.toString(peek()));
    return text.error(at, "expected " + what + ", found " + found);
  }
}
