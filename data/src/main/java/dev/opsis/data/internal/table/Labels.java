package dev.opsis.data.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Judges whether the cells of a row that are not chosen label it as a row of totals. */
final class Labels {
  /** Longer cells are free text, and not worth searching in every row. */
  private static final int MAX_PLAIN_LABEL = 24;

  /** What the label of a row says, given that its numbers are sums of the rows above. */
  enum Label {
    /** Such as "Total", "Summe 2024", or "East Total" under the rows for East. */
    TOTAL,
    /** Blank where most rows have their name. */
    EMPTY,
    /** Such as "Total Wine", which may be a name. */
    DOUBTFUL,
    ORDINARY
  }

  private final Row header;
  private final List<Integer> columns;
  private final ColumnSums sums;

  /** For each column, how many rows of data fill it. */
  private final int[] filled;

  private Row previous;

  /** {@code isKey} tells which of the chosen columns hold text, and so may hold a label too. */
  Labels(Header header, ColumnSums sums, IntPredicate isKey) {
    this.header = header.row();
    this.sums = sums;
    this.previous = header.row();
    this.filled = new int[header.row().width()];
    this.columns =
        IntStream.range(0, filled.length)
            .filter(i -> !header.chosen().contains(i) || isKey.test(header.chosen().indexOf(i)))
            .boxed()
            .toList();
  }

  /** The columns that may hold a label. */
  List<Integer> columns() {
    return columns;
  }

  void count(Row data) {
    previous = data;
    for (int i = 0; i < Math.min(filled.length, data.cells().size()); i++) {
      filled[i] += data.cell(i).isBlank() ? 0 : 1;
    }
  }

  /** A test that is quick enough for every row: whether a cell is just a word for a total. */
  boolean saysTotal(Row row) {
    for (int column : columns) {
      Cell cell = row.cell(column);
      if (cell.content().length() <= MAX_PLAIN_LABEL && TotalWords.isTotal(cell.content())) {
        return true;
      }
    }
    return false;
  }

  /** The first cell with a letter that may be a label, or the empty text. */
  String text(Row row) {
    for (int column : columns) {
      if (row.cell(column).hasLetter()) {
        return row.cell(column).content();
      }
    }
    return "";
  }

  /** Whether the first column that most rows fill is blank here. */
  boolean lacksName(Row row) {
    return columns.stream()
        .filter(this::isMostlyFilled)
        .limit(1)
        .anyMatch(column -> row.cell(column).isBlank());
  }

  /** The label of a row whose numbers sum the rows since {@code start}. */
  Label of(Row row, ColumnSums.Start start) {
    Set<String> known = new HashSet<>();
    for (Row context : List.of(header, previous)) {
      context.cells().forEach(cell -> known.addAll(TotalWords.words(cell.content())));
    }
    // Text that repeats the row above, such as a region or a currency, does not name this row.
    List<String> texts =
        columns.stream()
            .filter(i -> row.cell(i).hasLetter() && !repeats(row, i))
            .map(i -> row.cell(i).content())
            .toList();
    if (texts.isEmpty()) {
      return withoutText(row, start);
    } else if (TotalWords.isTotal(texts.get(0), known)) {
      return Label.TOTAL;
    }
    return TotalWords.mentionsTotal(texts.get(0))
            || texts.stream().anyMatch(text -> TotalWords.isTotal(text, Set.of()))
        ? Label.DOUBTFUL
        : Label.ORDINARY;
  }

  /** The first cell that rows usually fill, and that is no repeat and no sum, decides. */
  private Label withoutText(Row row, ColumnSums.Start start) {
    boolean repeated = false;
    for (int column : columns) {
      if (!isMostlyFilled(column)) {
        continue;
      }
      if (repeats(row, column)) {
        repeated |= row.cell(column).hasLetter();
      } else if (row.cell(column).content().codePoints().noneMatch(Character::isLetterOrDigit)) {
        return repeated ? Label.DOUBTFUL : Label.EMPTY;
      } else if (!isSum(row, column, start)) {
        break;
      }
    }
    return Label.ORDINARY;
  }

  /** Whether a cell is the sum of its column, and not just the next serial number. */
  boolean isSum(Row row, int column, ColumnSums.Start start) {
    OptionalLong number = sums.number(row, column);
    OptionalLong above = sums.number(previous, column);
    return sums.isSumSince(start, column, number)
        && above.isPresent()
        && number.getAsLong() != above.getAsLong() + 1;
  }

  private boolean isMostlyFilled(int column) {
    return 2L * filled[column] > sums.rows();
  }

  private boolean repeats(Row row, int column) {
    Cell cell = row.cell(column);
    return !cell.isBlank() && cell.content().equals(previous.cell(column).content());
  }
}
