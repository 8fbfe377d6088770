package dev.opsis.data.internal.table;

import dev.opsis.data.internal.text.Text;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A row of a table that is not blank.
 *
 * @param cells up to the last one that is filled
 * @param width how many cells were written, with the blank ones at the end
 * @param afterBlank whether a blank row stands right above it
 */
record Row(List<Cell> cells, int width, boolean afterBlank) {

  int at() {
    return cells.get(0).at();
  }

  /** The offset after its last cell. */
  int end() {
    return cells.get(cells.size() - 1).end();
  }

  /** The cell in a column, which is blank if the row ends before it. */
  Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.blank(end());
  }

  long filled() {
    return cells.stream().filter(cell -> !cell.isBlank()).count();
  }

  /** This row with other cells, and as many blank ones after them as before. */
  Row with(List<Cell> others) {
    return new Row(others, width - cells.size() + others.size(), afterBlank);
  }

  String quote() {
    return Text.quote(cells.stream().map(Cell::content).collect(Collectors.joining(", ")));
  }
}
