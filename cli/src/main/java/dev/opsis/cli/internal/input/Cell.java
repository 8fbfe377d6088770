package dev.opsis.cli.internal.input;

import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Term;
import java.util.List;

/** A cell of a table, without its quotes and padding: the text from {@code at} on. */
record Cell(String content, int at) {

  boolean isBlank() {
    return content.isEmpty();
  }

  /** A number or a name, taken whole so that a message can quote all of it. */
  static Datum scalar(String content, int at) {
    return !content.isEmpty() && LiteralParser.startsNumber(content.charAt(0))
        ? new Datum.Numeral(content, at)
        : new Datum.Applied(content, List.of(), at);
  }

  /** What the cell says, where a value of {@code type} belongs. */
  Datum datum(Text text, Term type) {
    // Accountants write -5 as (5), so of a number in parentheses only (-5) is clear.
    boolean literal = !(type instanceof Base) || type == Base.UNIT || content.startsWith("(-");
    return literal ? LiteralParser.parse(text, at, at + content.length()) : scalar(content, at);
  }
}
