package dev.opsis.data.internal.table;

import dev.opsis.data.internal.text.Text;
import dev.opsis.data.internal.value.Datum;
import dev.opsis.data.internal.value.LiteralParser;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Term;

/** A cell of a table without its quotes and padding, and the offsets between which it stands. */
record Cell(String content, int at, int end, boolean quoted) {

  static Cell blank(int at) {
    return new Cell("", at, at, false);
  }

  boolean isBlank() {
    return content.isEmpty();
  }

  boolean hasLetter() {
    return content.codePoints().anyMatch(Character::isLetter);
  }

  /** What the cell says, where a value of {@code type} belongs. */
  Datum datum(Text text, Term type) {
    // Accountants write -5 as (5), so a number in parentheses is read only if it has a minus sign.
    boolean literal = !(type instanceof Base) || type == Base.UNIT || content.startsWith("(-");
    return literal ? LiteralParser.parse(text, at, end) : Datum.scalar(content, at);
  }
}
