package dev.opsis.cli.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Picks columns of a table by the names in its header. */
final class Columns {
  private Columns() {}

  /** The index of the first row that has all the names. */
  static int headerIndex(Text text, List<Row> rows, List<String> names) {
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (names.stream().noneMatch(name -> find(row, name).isEmpty())) {
        return i;
      }
    }
    throw text.error(rows.get(0).at(), "no header has the columns " + String.join(", ", names));
  }

  /** The body with only the named columns, in the order of the names. */
  static List<Row> select(Text text, Row header, List<Row> body, List<String> names) {
    List<Integer> indices = new ArrayList<>();
    for (String name : names) {
      List<Integer> found = find(header, name);
      if (found.size() != 1) {
        String count = Typer.count(found.size(), "column");
        throw text.error(header.at(), "the header has " + count + " named " + Text.quote(name));
      }
      indices.add(found.get(0));
    }
    return body.stream().map(row -> select(text, row, header.cells().size(), indices)).toList();
  }

  private static Row select(Text text, Row row, int width, List<Integer> indices) {
    List<Cell> cells = row.cells();
    if (cells.size() > width) {
      throw text.error(
          cells.get(width).at(),
          "this row is wider than the header, so its cells may have shifted;"
              + " quote any cell that holds the delimiter");
    }
    Cell missing = new Cell("", row.end());
    return new Row(
        indices.stream().map(i -> i < cells.size() ? cells.get(i) : missing).toList(), false);
  }

  private static List<Integer> find(Row header, String name) {
    return IntStream.range(0, header.cells().size())
        .filter(i -> header.cells().get(i).content().equalsIgnoreCase(name.strip()))
        .boxed()
        .toList();
  }
}
