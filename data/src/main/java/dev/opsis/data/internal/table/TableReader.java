package dev.opsis.data.internal.table;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.Text;
import dev.opsis.data.internal.value.Numerals;
import dev.opsis.data.internal.value.OptionShape;
import dev.opsis.data.internal.value.Origins;
import dev.opsis.data.internal.value.Settled;
import dev.opsis.data.internal.value.Shapes;
import dev.opsis.data.internal.value.Typer;
import dev.opsis.semantics.CellType;
import dev.opsis.semantics.Printer;
import dev.opsis.semantics.support.ListShape;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Reads one table: a list from its rows, or a record from its only row. Only the values are kept,
 * so the columns that are not chosen cost no memory.
 */
public final class TableReader {
  private static final int MAX_NOTED_TITLES = 10;

  private final Rows source;

  private final Text text;
  private final Typer typer;
  private final RowTyper rowTyper;
  private final Term type;
  private final Optional<ListShape> list;
  private final RowValues read;
  private final Lookalikes lookalikes;

  /** How many rows were skipped as titles and the header. */
  private int heading;

  /** Where the last row of the heading or of the data ends. */
  private int lastEnd;

  /** Whether every column of the file is read, so that a blank row may be one of empty cells. */
  private boolean readsAll = true;

  /** The rows of a text in CSV. The names of the chosen columns help to find its separator. */
  public static Rows split(Text text, Shapes shapes, Term type, List<String> names) {
    List<Term> columns = shapes.columns(shapes.list(type).map(shapes::element).orElse(type));
    Term only = shapes.option(columns.get(0)).map(OptionShape::inner).orElse(columns.get(0));
    boolean amounts =
        columns.size() == 1
            && shapes.cell(only).filter(cell -> cell.kind() == CellType.Kind.DECIMAL).isPresent();
    return amounts && Separators.isColumnOfAmounts(text)
        ? new Splitter(text, '\t', 0)
        : Separators.rows(text, names);
  }

  public TableReader(Rows source, Shapes shapes, Term type, Settled settled) {
    this.source = source;
    this.text = source.text();
    this.typer = new Typer(text, shapes, settled);
    this.type = type;
    this.list = shapes.list(type);
    this.rowTyper = new RowTyper(text, shapes, typer, list.map(shapes::element).orElse(type));
    this.read = new RowValues(text, rowTyper, typer.cells());
    this.lookalikes = new Lookalikes(text, typer, rowTyper);
  }

  /**
   * Reads the table to its end.
   *
   * @param headerRows how many rows stand before the data; empty to find out
   * @param names the columns to read; empty for all
   */
  public Origins read(OptionalInt headerRows, List<String> names) {
    PeekingIterator<Row> rows = Iterators.peekingIterator(source);
    if (!rows.hasNext()) {
      throw text.error(0, "the file has no values; an empty list is written []");
    }
    if (names.isEmpty()) {
      return allColumns(rows, headerRows);
    }
    chosenColumns(rows, headerRows, names);
    return finish();
  }

  private Origins allColumns(Iterator<Row> split, OptionalInt headerRows) {
    Iterator<Row> joined = map(split, row -> Brackets.join(text, row));
    List<Row> sample = new ArrayList<>();
    Separators.sample(joined, sample);
    // An option's column may be empty throughout, and is no spacer if the type needs it.
    boolean needsAll =
        rowTyper.anyColumn(rowTyper::isOptional)
            && sample.stream().allMatch(row -> row.cells().size() <= rowTyper.columns().size());
    Spacers spacers = new Spacers(text, needsAll ? List.of() : sample);
    sample.replaceAll(spacers::removeFrom);
    int size = headerRows.orElseGet(() -> new FirstRows(text, rowTyper, sample).heading());
    Iterator<Row> rows = Iterators.concat(sample.iterator(), map(joined, spacers::removeFrom));
    if (size == 0) {
      typer.note(
          sample.get(0).at(), "no header: the first row is data (else pass --header-rows 1)");
    } else if (skipHeading(rows, row -> heading == size).isEmpty()) {
      throw noHeaderIn(size);
    }
    boolean lone = size == 0 && sample.size() == 1 && sample.get(0).cells().size() > 1;
    if (lone && list.isPresent() && rowTyper.isNarrow()) {
      return oneLine(sample.get(0), list.get());
    }
    // Elsewhere the label of a row of totals is refused as a value, but it would pass for a key,
    // and a sheet's formula needs none.
    Optional<Totals> totals =
        rowTyper.anyColumn(rowTyper::isKey) || text.isSheet()
            ? Optional.of(
                new Totals(text, typer, rowTyper, Header.unnamed(rowTyper.columns().size())))
            : Optional.empty();
    while (rows.hasNext()) {
      Row row = rows.next();
      if (totals.isEmpty() || !totals.get().skips(row)) {
        lookalikes.checkKeys(row, row);
        add(row, rows, rowTyper.trial()::reads);
        totals.ifPresent(each -> each.count(row));
      }
    }
    totals.ifPresent(Totals::finish);
    return finish();
  }

  private void chosenColumns(
      PeekingIterator<Row> rows, OptionalInt headerRows, List<String> names) {
    Row first = requireNonNull(rows.peek());
    Row written =
        headerRows.isPresent()
            ? skipHeading(rows, row -> heading == headerRows.getAsInt())
                .orElseThrow(() -> noHeaderIn(headerRows.getAsInt()))
            : skipHeading(rows, row -> Header.has(text, row, names))
                .orElseThrow(() -> Header.missing(text, first, names));
    Optional<Row> below = rows.hasNext() ? Optional.ofNullable(rows.peek()) : Optional.empty();
    Header header = Header.of(text, written, below, names);
    readsAll = header.chosen().size() >= header.row().filled();
    Alignment alignment = new Alignment(text, typer, rowTyper.trial(), header);
    Totals totals = new Totals(text, typer, rowTyper, header);
    while (rows.hasNext()) {
      Row row = alignment.align(requireNonNull(rows.next()));
      if (!totals.skips(row)) {
        alignment.checkWidth(row);
        header.refuseRepeat(text, row, rowTyper::isKey);
        Row chosen = header.select(row);
        lookalikes.checkKeys(row, chosen);
        lookalikes.checkLines(row);
        add(chosen, rows, next -> rowTyper.trial().reads(header.select(next)));
        totals.count(row);
      }
    }
    alignment.finish();
    totals.finish();
  }

  /** Skips the rows up to the header, and returns that. It is empty if no row is the header. */
  private Optional<Row> skipHeading(Iterator<Row> rows, Predicate<Row> isHeader) {
    while (rows.hasNext()) {
      Row row = rows.next();
      heading++;
      lastEnd = row.end();
      if (isHeader.test(row)) {
        typer.note(row.at(), "skipped the header " + row.quote());
        return Optional.of(row);
      } else if (heading <= MAX_NOTED_TITLES) {
        typer.note(row.at(), "skipped the title " + row.quote());
      }
    }
    return Optional.empty();
  }

  private void add(Row row, Iterator<Row> rest, Predicate<Row> reads) {
    boolean isFirst = read.values().isEmpty();
    if (list.isEmpty() && !isFirst) {
      throw notOneRow(row.at(), 2 + Iterators.size(rest));
    }
    // In a single column, a blank row may be a missing value. One under the header may be too.
    if (lastEnd > 0 || (rowTyper.isOptional(0) && !text.isSheet())) {
      read.addGap(row.blanksAbove(), lastEnd);
    }
    try {
      read.add(row);
    } catch (BadInput e) {
      // Under a header, a row with a number in it is data that is wrong, and no second header.
      boolean mayBeHeader = heading == 0 || row.cells().stream().noneMatch(Cell::hasDigit);
      throw isFirst && mayBeHeader && rest.hasNext() && reads.test(rest.next())
          ? e.withHelp("if this row is a header, pass --header-rows " + (heading + 1))
          : e;
    }
    if (read.isCrowded()) {
      read.settle();
    }
    lastEnd = row.end();
  }

  /** A list on a single line, such as {@code 3, 9, 4}. */
  private Origins oneLine(Row row, ListShape shape) {
    String line = text.substring(row.at(), row.end());
    if (Numerals.isGrouped(line)
        || (rowTyper.cellType(0).isPresent() && Separators.isAmount(line))) {
      throw text.error(
          row.at(),
          Text.quote(line) + " is ambiguous: one number or several? Put each on its own line");
    }
    return typer.finish(typer.cells().settling(() -> rowTyper.across(row, shape)), row.at());
  }

  private Origins finish() {
    read.settle();
    Optional<Term> blank = rowTyper.blankRow().filter(row -> readsAll && list.isPresent());
    if (blank.isPresent()) {
      read.addGap(source.emptyAtEnd(), lastEnd);
    }
    if (read.firstGap() >= 0) {
      typer.note(
          read.firstGap(),
          (blank.isPresent() ? "read as empty values the" : "skipped")
              + " blank rows among the data, the first after this one");
      blank.ifPresent(read::fillGaps);
    }
    source.finish(typer::note, blank.isPresent());
    List<Term> elements = read.values();
    List<Integer> offsets = read.offsets();
    int start = offsets.isEmpty() ? lastEnd : offsets.get(0);
    if (list.isPresent()) {
      return typer.finish(typer.list(list.get(), elements, offsets), start);
    } else if (elements.isEmpty()) {
      throw notOneRow(lastEnd, 0);
    }
    return typer.finish(elements.get(0), start);
  }

  private BadInput notOneRow(int at, int found) {
    return text.error(at, "expected one row for one " + Printer.plain(type) + ", found " + found);
  }

  private BadInput noHeaderIn(int row) {
    return text.error(0, "the file has no header in row " + row + "; see --header-rows");
  }

  private static Iterator<Row> map(Iterator<Row> rows, UnaryOperator<Row> change) {
    return Iterators.transform(rows, change::apply);
  }
}
