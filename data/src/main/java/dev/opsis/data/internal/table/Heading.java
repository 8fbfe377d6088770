package dev.opsis.data.internal.table;

import dev.opsis.data.internal.text.Text;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Decides how many rows at the top of a table are a title and a header. */
final class Heading {
  private static final int MAX_ROWS = 8;

  /** A value that is missing or misspelled must be refused, not skipped as if it were a name. */
  private static final Pattern DATA =
      Pattern.compile(
          "(?i)[\\p{Sc}\\p{Punct}\\s−–]*(\\d.*)?|true|false|yes|no|n/?a|nan|null|none|nil"
              + "|inf(inity)?|#n/a|#[a-z/0]+[!?]|(usd|eur|gbp|chf) ?[-\\d].*",
          Pattern.DOTALL);

  private Heading() {}

  /** How many of the first rows come before the data. A row that {@code reads} is data. */
  static int size(Text text, List<Row> rows, Predicate<Row> reads, Predicate<Cell> isValue) {
    int size = 0;
    for (int i = 0; i < Math.min(rows.size(), MAX_ROWS) && !reads.test(rows.get(i)); i++) {
      if (isHeader(rows.get(i), isValue)) {
        if (i > 0 && !isTitle(rows.get(i - 1), rows.get(i))) {
          break;
        }
        size = i + 1;
      } else if (i + 1 == rows.size() || !isTitle(rows.get(i), rows.get(i + 1))) {
        break;
      }
    }
    if (size == rows.size()) {
      throw text.error(
              rows.get(Math.min(1, size - 1)).at(), "the file has text, but no row of values")
          .withHelp("an empty list is written [], or as a header alone with --header-rows " + size);
    }
    return size;
  }

  private static boolean isHeader(Row row, Predicate<Cell> isValue) {
    return row.cells().stream()
        .filter(cell -> !cell.isBlank())
        .noneMatch(cell -> DATA.matcher(cell.content()).matches() || isValue.test(cell));
  }

  /**
   * Two rows of text may also be a header and a misspelled value. So the first is a title only if
   * it is narrower than the next, has a blank row under it, or reads like a sentence or a comment.
   */
  private static boolean isTitle(Row row, Row next) {
    String first = row.cells().get(0).content();
    boolean prose = first.startsWith("#") || first.chars().filter(c -> c == ' ').count() > 1;
    return first.codePoints().anyMatch(Character::isLetter)
        && (row.filled() < next.filled() || next.afterBlank() || prose);
  }
}
