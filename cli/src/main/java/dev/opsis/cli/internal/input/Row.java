package dev.opsis.cli.internal.input;

import java.util.List;
import java.util.stream.Collectors;

/** A row of a table that is not blank. Its last cell is filled. */
record Row(List<Cell> cells, boolean beforeBlank) {

  int at() {
    return cells.get(0).at();
  }

  /** The offset after its last cell. */
  int end() {
    Cell last = cells.get(cells.size() - 1);
    return last.at() + last.content().length();
  }

  long filled() {
    return cells.stream().filter(cell -> !cell.isBlank()).count();
  }

  String quote() {
    return Text.quote(cells.stream().map(Cell::content).collect(Collectors.joining(", ")));
  }
}
