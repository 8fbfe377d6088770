package dev.opsis.data.internal.table;

import dev.opsis.data.internal.text.Text;
import dev.opsis.data.internal.value.Datum;
import dev.opsis.data.internal.value.LiteralParser;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Term;

/**
 * A cell of a table without its quotes and padding, and the offsets between which it stands.
 *
 * @param isSummary whether a workbook computes it from the other cells of its column
 */
public record Cell(String content, int at, int end, boolean quoted, Kind kind, boolean isSummary) {

  /** What a workbook knows about a cell. In CSV all is text. */
  public enum Kind {
    TEXT(""),
    /** The content is its exact value, with a point. */
    NUMBER(""),
    /** A number whose digits after the fifteenth were dropped as binary noise. */
    NOISY_NUMBER(""),
    ERROR("is an error in place of a value"),
    UNCALCULATED("has no stored value; open the workbook in a spreadsheet and save it"),
    TOO_LONG("has more than the 15 digits that a spreadsheet keeps; store it as text"),
    NO_DATE("is formatted as a date or a time, but is no day from March 1900 on"),
    MERGED("is merged with another cell, so it has no value of its own; unmerge them");

    private final String fault;

    Kind(String fault) {
      this.fault = fault;
    }
  }

  Cell(String content, int at, int end, boolean quoted) {
    this(content, at, end, quoted, Kind.TEXT, false);
  }

  public static Cell blank(int at) {
    return new Cell("", at, at, false);
  }

  /** A cell of a workbook. No separator can have split it, so it counts as quoted. */
  public static Cell stored(String written, int at, Kind kind) {
    int start = 0;
    int end = written.length();
    while (start < end && Text.isSpace(written.charAt(start))) {
      start++;
    }
    while (start < end && Text.isSpace(written.charAt(end - 1))) {
      end--;
    }
    return new Cell(written.substring(start, end), at, at + end - start, true, kind, false);
  }

  public Cell asSummary() {
    return new Cell(content, at, end, quoted, kind, true);
  }

  public boolean isBlank() {
    return content.isEmpty();
  }

  boolean isNumber() {
    return kind == Kind.NUMBER || kind == Kind.NOISY_NUMBER;
  }

  boolean hasDigit() {
    return content.codePoints().anyMatch(Character::isDigit);
  }

  boolean hasLetter() {
    return content.codePoints().anyMatch(Character::isLetter);
  }

  /** Refuses a cell that has no value of any type. */
  void requireValue(Text text) {
    if (!kind.fault.isEmpty()) {
      throw text.error(at, (isBlank() ? "this cell" : Text.quote(content)) + " " + kind.fault);
    }
  }

  /** What the cell says, where a value of {@code type} belongs. */
  Datum datum(Text text, Term type) {
    // Accountants write -5 as (5), so a number in parentheses is read only if it has a minus sign.
    boolean literal = !(type instanceof Base) || type == Base.UNIT || content.startsWith("(-");
    return literal ? LiteralParser.parse(text, at, end) : Datum.scalar(content, at);
  }
}
