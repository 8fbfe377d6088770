package dev.opsis.cli.internal.input;

import dev.opsis.semantics.Printer;
import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a table: a list from its rows, or a record from its only row. */
final class TableReader {
  private final Text text;
  private final Shapes shapes;
  private final Typer typer;
  private final Term type;
  private final Term rowType;
  private final List<Term> columns;

  TableReader(Text text, Shapes shapes, Term type) {
    this.text = text;
    this.shapes = shapes;
    this.typer = new Typer(text, shapes);
    this.type = type;
    this.rowType = shapes.list(type).map(ListShape::elementType).orElse(type);
    this.columns = shapes.columns(rowType);
  }

  Reading read(TableOptions options) {
    List<Row> all = Splitter.rows(text);
    if (all.isEmpty()) {
      throw text.error(0, "the file has no values; an empty list is written []");
    }
    boolean selects = !options.columns().isEmpty();
    int heading =
        options
            .headerRows()
            .orElseGet(
                () ->
                    selects
                        ? Columns.headerIndex(text, all, options.columns()) + 1
                        : Heading.size(text, all, this::reads, this::isValue));
    if (heading > all.size() || (selects && heading == 0)) {
      throw text.error(0, "the file has no header in row " + heading + "; see --header-rows");
    }
    List<Row> body = all.subList(heading, all.size());
    if (selects) {
      body = Columns.select(text, all.get(heading - 1), body, options.columns());
    }
    Term value;
    try {
      value = shapes.list(type).isPresent() ? list(body, heading == 0) : single(body);
    } catch (ValueException e) {
      boolean firstRow = body.size() > 1 && !reads(body.get(0)) && reads(body.get(1));
      throw firstRow
          ? e.withHelp("if this row is a header, pass --header-rows " + (heading + 1))
          : e;
    }
    explain(all, heading);
    return typer.finish(value, all.get(Math.min(heading, all.size() - 1)).at());
  }

  private void explain(List<Row> all, int heading) {
    for (int i = 0; i < heading; i++) {
      String role = i + 1 == heading ? "header " : "title ";
      typer.note(all.get(i).at(), "skipped the " + role + all.get(i).quote());
    }
    // A gap under the header may be the first value.
    IntStream.range(Math.max(0, heading - 1), all.size() - 1)
        .mapToObj(all::get)
        .filter(Row::beforeBlank)
        .findFirst()
        .ifPresent(
            row ->
                typer.note(
                    row.end(), "skipped blank rows among the data, the first after this one"));
    if (heading == 0) {
      typer.note(all.get(0).at(), "no header: the first row is data (else pass --header-rows 1)");
    }
  }

  private Term list(List<Row> body, boolean bare) {
    ListShape shape = shapes.list(type).orElseThrow();
    if (bare && body.size() == 1 && columns.size() == 1 && shapes.list(rowType).isEmpty()) {
      return across(body.get(0), shape);
    }
    List<Term> elements = body.stream().map(this::row).toList();
    return typer.list(shape, elements, body.stream().map(Row::at).toList());
  }

  private Term single(List<Row> body) {
    if (body.size() != 1) {
      int at = body.isEmpty() ? text.content().length() : body.get(1).at();
      String expected = "expected one row for one " + Printer.plain(type);
      throw text.error(at, expected + ", found " + body.size());
    }
    return row(body.get(0));
  }

  private Term row(Row row) {
    List<Cell> cells = row.cells();
    Optional<ListShape> inner = shapes.list(rowType);
    if (cells.size() == 1 && isLiteral(cells.get(0))) {
      return cell(cells.get(0), rowType);
    } else if (inner.isPresent()) {
      return across(row, inner.get());
    } else if (cells.size() != columns.size()) {
      throw wrongWidth(row);
    }
    List<Term> values = new ArrayList<>(cells.size());
    for (Cell cell : cells) {
      values.add(cell(cell, columns.get(values.size())));
    }
    return shapes.assemble(rowType, values.iterator());
  }

  /** Whether the cell spells a whole row, as {@code (1, true)} and {@code Claim 30 200} do. */
  private boolean isLiteral(Cell cell) {
    String content = cell.content();
    return content.startsWith("(")
        || content.startsWith("[")
        || shapes.constructors(rowType).stream().anyMatch(c -> content.startsWith(c.name() + " "));
  }

  /** A list whose elements stand side by side. */
  private Term across(Row row, ListShape shape) {
    // Chosen columns may stand in any order.
    String line = text.content().substring(Math.min(row.at(), row.end()), row.end());
    if (row.cells().size() > 1 && shapes.list(rowType).isEmpty() && Numerals.isGrouped(line)) {
      throw text.error(
          row.at(),
          Text.quote(line) + " is ambiguous: one number or several? Put each on its own line");
    }
    List<Term> elements = row.cells().stream().map(c -> cell(c, shape.elementType())).toList();
    return typer.list(shape, elements, row.cells().stream().map(Cell::at).toList());
  }

  private Term cell(Cell cell, Term cellType) {
    if (cell.isBlank()) {
      throw text.error(cell.at(), "expected " + typer.describe(cellType) + ", found an empty cell");
    }
    return typer.value(cell.datum(text, cellType), cellType);
  }

  private ValueException wrongWidth(Row row) {
    String types = columns.stream().map(Printer::plain).collect(Collectors.joining(", "));
    String message =
        "expected %s (%s), found %s"
            .formatted(Typer.count(columns.size(), "column"), types, row.cells().size());
    if (row.cells().size() < columns.size()) {
      return text.error(row.end(), message);
    }
    return text.error(
        row.cells().get(columns.size()).at(),
        message
            + "; choose columns by their header with file=PATH#NAME,NAME,"
            + " and write numbers without separators");
  }

  private boolean reads(Row row) {
    return succeeds(() -> row(row));
  }

  private boolean isValue(Cell cell) {
    return isLiteral(cell) || columns.stream().anyMatch(c -> succeeds(() -> cell(cell, c)));
  }

  private static boolean succeeds(Supplier<Term> reading) {
    try {
      return reading.get().isValue();
    } catch (ValueException e) {
      return false;
    }
  }
}
