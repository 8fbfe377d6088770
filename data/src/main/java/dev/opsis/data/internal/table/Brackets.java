package dev.opsis.data.internal.table;

import dev.opsis.data.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Joins again the pieces of an unquoted cell such as {@code (1, true)}, which CSV splits. */
final class Brackets {
  private static final Pattern OPENING = Pattern.compile("(\\p{L}[\\p{L}\\d_' ]* )?[(\\[]");

  private Brackets() {}

  /** The row with each run of cells from an opening bracket to its partner made one cell. */
  static Row join(Text text, Row row) {
    List<Cell> cells = row.cells();
    List<Cell> joined = new ArrayList<>(cells.size());
    for (int first = 0; first < cells.size(); ) {
      int last = opens(cells.get(first)) ? closer(cells, first) : first;
      if (last < 0) {
        joined.addAll(cells.subList(first, cells.size()));
        break;
      }
      int at = cells.get(first).at();
      int end = cells.get(last).end();
      joined.add(
          last == first ? cells.get(first) : new Cell(text.substring(at, end), at, end, false));
      first = last + 1;
    }
    return joined.size() == cells.size() ? row : row.with(joined);
  }

  private static boolean opens(Cell cell) {
    String content = cell.content();
    return !cell.quoted()
        && (content.indexOf('(') >= 0 || content.indexOf('[') >= 0)
        && OPENING.matcher(content).lookingAt();
  }

  /** The index of the cell that closes the brackets of the one at {@code first}, or -1. */
  private static int closer(List<Cell> cells, int first) {
    int depth = 0;
    for (int i = first; i < cells.size() && !cells.get(i).quoted(); i++) {
      depth += cells.get(i).content().chars().map(Brackets::nesting).sum();
      if (depth <= 0) {
        return i;
      }
    }
    return -1;
  }

  private static int nesting(int c) {
    if (c == '(' || c == '[') {
      return 1;
    }
    return c == ')' || c == ']' ? -1 : 0;
  }
}
