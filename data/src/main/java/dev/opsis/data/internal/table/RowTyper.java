package dev.opsis.data.internal.table;

import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.Text;
import dev.opsis.data.internal.value.LiteralParser;
import dev.opsis.data.internal.value.OptionShape;
import dev.opsis.data.internal.value.Shapes;
import dev.opsis.data.internal.value.Typer;
import dev.opsis.semantics.CellType;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a row into a value of one type. Tuples, records and lists spread over the cells. */
final class RowTyper {
  private final Text text;
  private final Shapes shapes;
  private final Typer typer;
  private final Term rowType;
  private final List<Term> columns;
  private final List<Term> contents;
  private final List<Optional<CellType>> cellTypes;
  private final CellTyper cellTyper;
  private @Nullable RowTyper trial;

  RowTyper(Text text, Shapes shapes, Typer typer, Term rowType) {
    this.text = text;
    this.shapes = shapes;
    this.typer = typer;
    this.rowType = rowType;
    this.columns = shapes.columns(rowType);
    this.contents =
        columns().stream()
            .map(type -> shapes.option(type).map(OptionShape::inner).orElse(type))
            .toList();
    this.cellTypes = contents.stream().map(shapes::cell).toList();
    this.cellTyper = new CellTyper(text, shapes, typer);
  }

  /** See {@link Typer#trial}. */
  RowTyper trial() {
    if (trial == null) {
      trial = new RowTyper(text, shapes, typer.trial(), rowType);
    }
    return trial;
  }

  /** See {@link Typer#strict}. */
  RowTyper strict() {
    return new RowTyper(text, shapes, typer.strict(), rowType);
  }

  /** The types of the cells; for a row that is a list, the type of all of them. */
  List<Term> columns() {
    return shapes.list(rowType).map(inner -> List.of(shapes.element(inner))).orElse(columns);
  }

  /** The type in a column, without its option if it has one. */
  Term content(int column) {
    return contents.get(Math.min(column, contents.size() - 1));
  }

  Optional<CellType> cellType(int column) {
    return cellTypes.get(Math.min(column, cellTypes.size() - 1));
  }

  boolean isKey(int column) {
    return shapes.isKey(content(column));
  }

  boolean isOptional(int column) {
    return column < columns.size() && shapes.option(columns.get(column)).isPresent();
  }

  boolean anyColumn(IntPredicate test) {
    return IntStream.range(0, columns.size()).anyMatch(test);
  }

  /** The value of a blank row, if every column is an option and some cell was written as one. */
  Optional<Term> blankRow() {
    if (!cellTyper.sawBareOption() || anyColumn(i -> !isOptional(i))) {
      return Optional.empty();
    }
    return Optional.of(
        shapes.assemble(
            rowType,
            columns.stream().map(type -> shapes.option(type).orElseThrow().empty()).iterator()));
  }

  /** Whether a value takes a single cell. */
  boolean isNarrow() {
    return columns.size() == 1 && shapes.list(rowType).isEmpty();
  }

  Term value(Row row) {
    List<Cell> cells = row.cells();
    Optional<ListShape> inner = shapes.list(rowType);
    if (cells.size() == 1 && spellsRow(cells.get(0)) && (row.width() == 1 || !isKey(0))) {
      typer.cells().enter(0);
      return cellTyper.value(cells.get(0), rowType);
    } else if (inner.isPresent()) {
      return across(row, inner.get());
    } else if (cells.size() != columns.size() && !endsInEmptyOptions(row)) {
      throw wrongWidth(row);
    }
    List<Term> values = new ArrayList<>(cells.size());
    for (int i = 0; i < columns.size(); i++) {
      typer.cells().enter(i);
      values.add(cellTyper.value(row.cell(i), columns.get(i)));
    }
    return shapes.assemble(rowType, values.iterator());
  }

  private boolean endsInEmptyOptions(Row row) {
    return row.cells().size() < columns.size()
        && (row.width() >= columns.size() || text.isSheet())
        && isOptional(row.cells().size());
  }

  /** A list whose elements stand side by side. */
  Term across(Row row, ListShape shape) {
    Term type = shapes.element(shape);
    List<Term> elements = row.cells().stream().map(cell -> cellTyper.value(cell, type)).toList();
    return typer.list(shape, elements, row.cells().stream().map(Cell::at).toList());
  }

  boolean reads(Row row) {
    return succeeds(() -> value(row).isValue());
  }

  /** Whether the cell could stand somewhere in a row. */
  boolean isValue(Cell cell) {
    return spellsRow(cell) || columns.stream().anyMatch(column -> reads(cell, column));
  }

  boolean reads(Cell cell, Term type) {
    return succeeds(() -> cellTyper.value(cell, type).isValue());
  }

  /** Whether the cell could be a value of any type of the program. */
  boolean isSomeLiteral(Cell cell) {
    return succeeds(() -> shapes.knowsNames(LiteralParser.parse(text, cell.at(), cell.end())));
  }

  /** Whether the cell spells a whole row, as {@code (1, true)} and {@code Claim 30 200} do. */
  boolean spellsRow(Cell cell) {
    String content = cell.content();
    // In a single column, (5.00) is an accountant's -5.00, and a key may be any text.
    if (isNarrow() && cellType(0).isPresent() && (isKey(0) || content.startsWith("("))) {
      return false;
    }
    return content.startsWith("(")
        || content.startsWith("[")
        || (content.indexOf(' ') > 0
            && shapes.constructors(rowType).stream()
                .anyMatch(c -> content.startsWith(c.name() + " ")));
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
