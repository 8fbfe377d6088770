package dev.opsis.data.internal.table;

import dev.opsis.data.internal.text.Text;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A row of a table that is not blank.
 *
 * @param cells up to the last one that is filled
 * @param width how many cells were written, with the blank ones at the end
 * @param blanksAbove how many blank rows stand right above it
 * @param rest in a sheet, the blank cells at the end, which have places of their own
 */
public record Row(List<Cell> cells, int width, int blanksAbove, List<Cell> rest) {

  Row(List<Cell> cells, int width, int blanksAbove) {
    this(cells, width, blanksAbove, List.of());
  }

  /** A row of a sheet, whose cells after the first {@code filled} are blank. */
  public static Row ofSheet(List<Cell> cells, int filled, int blanksAbove) {
    return new Row(
        cells.subList(0, filled), cells.size(), blanksAbove, cells.subList(filled, cells.size()));
  }

  boolean afterBlank() {
    return blanksAbove > 0;
  }

  int at() {
    return cells.get(0).at();
  }

  /** The offset after its last cell. */
  int end() {
    return cells.get(cells.size() - 1).end();
  }

  /** The cell in a column, which is blank if the row ends before it. */
  public Cell cell(int column) {
    int past = column - cells.size();
    return past < 0 ? cells.get(column) : past < rest.size() ? rest.get(past) : Cell.blank(end());
  }

  long filled() {
    return cells.stream().filter(cell -> !cell.isBlank()).count();
  }

  /** This row with other cells, and as many blank ones after them as before. */
  Row with(List<Cell> others) {
    return new Row(others, width - cells.size() + others.size(), blanksAbove, rest);
  }

  String quote() {
    return Text.quote(cells.stream().map(Cell::content).collect(Collectors.joining(", ")));
  }
}
