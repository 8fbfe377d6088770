package dev.opsis.data.internal.table;

import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.Text;
import dev.opsis.data.internal.value.LiteralParser;
import dev.opsis.data.internal.value.Shapes;
import dev.opsis.data.internal.value.Typer;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Turns a row into a value of one type. Tuples, records and lists spread over the cells. */
final class RowTyper {
  private final Text text;
  private final Shapes shapes;
  private final Typer typer;
  private final Term rowType;
  private final List<Term> columns;

  RowTyper(Text text, Shapes shapes, Typer typer, Term rowType) {
    this.text = text;
    this.shapes = shapes;
    this.typer = typer;
    this.rowType = rowType;
    this.columns = shapes.columns(rowType);
  }

  /** Whether a value takes a single cell. */
  boolean isNarrow() {
    return columns.size() == 1 && shapes.list(rowType).isEmpty();
  }

  Term value(Row row) {
    List<Cell> cells = row.cells();
    Optional<ListShape> inner = shapes.list(rowType);
    if (cells.size() == 1 && spellsRow(cells.get(0))) {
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

  /** A list whose elements stand side by side. */
  Term across(Row row, ListShape shape) {
    Term type = shape.elementType();
    List<Term> elements = row.cells().stream().map(cell -> cell(cell, type)).toList();
    return typer.list(shape, elements, row.cells().stream().map(Cell::at).toList());
  }

  boolean reads(Row row) {
    return succeeds(() -> value(row).isValue());
  }

  /** Whether the cell could stand somewhere in a row. */
  boolean isValue(Cell cell) {
    return spellsRow(cell)
        || columns.stream().anyMatch(column -> succeeds(() -> cell(cell, column).isValue()));
  }

  /** Whether the cell could be a value of any type of the program. */
  boolean isSomeLiteral(Cell cell) {
    return succeeds(() -> shapes.knowsNames(LiteralParser.parse(text, cell.at(), cell.end())));
  }

  /** Whether the cell spells a whole row, as {@code (1, true)} and {@code Claim 30 200} do. */
  private boolean spellsRow(Cell cell) {
    String content = cell.content();
    return content.startsWith("(")
        || content.startsWith("[")
        || (content.indexOf(' ') > 0
            && shapes.constructors(rowType).stream()
                .anyMatch(c -> content.startsWith(c.name() + " ")));
  }

  private Term cell(Cell cell, Term type) {
    cell.requireValue(text);
    if (cell.isBlank()) {
      throw text.error(cell.at(), "expected " + typer.describe(type) + ", found an empty cell");
    }
    return typer.value(cell.datum(text, type), type);
  }

  private BadInput wrongWidth(Row row) {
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

  private static boolean succeeds(Supplier<Boolean> reading) {
    try {
      return reading.get();
    } catch (BadInput e) {
      return false;
    }
  }
}
