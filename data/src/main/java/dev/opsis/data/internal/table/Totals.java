package dev.opsis.data.internal.table;

import dev.opsis.data.internal.table.ColumnSums.Start;
import dev.opsis.data.internal.table.Labels.Label;
import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.Text;
import dev.opsis.data.internal.value.Typer;
import dev.opsis.semantics.CellType;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps totals, subtotals and the footer under them out of the chosen columns. A row of totals has
 * a label that says so or none, and holds the sum of the rows above or a formula over them. A row
 * that may as well be data is refused, since either guess could change the result.
 */
final class Totals {
  private static final int MAX_NOTES = 5;
  private static final Pattern AMOUNT = Pattern.compile("[^\\p{L}\\d]*\\d[\\d.,'’ ]*[^\\p{L}\\d]*");

  private final Text text;
  private final Typer typer;
  private final RowTyper rowTyper;
  private final Header header;
  private final ColumnSums sums;
  private final Labels labels;
  private final LastRow lastRow;

  /** The chosen columns that hold neither amounts nor keys. A label there does not read as data. */
  private final List<Integer> worded;

  private int skipped;
  private boolean notedMismatch;

  /** The first row of data, if it is labelled as a total: some sheets have theirs on top. */
  private @Nullable Row onTop;

  /** The last row of data, if a key in it is a word for a total. */
  private @Nullable Row atBottom;

  private @Nullable Row lastTotal;
  private int rowsAtLastTotal;

  /** Why the first row of the footer is not data. It is thrown if data follows after all. */
  private @Nullable BadInput footer;

  Totals(Text text, Typer typer, RowTyper rowTyper, Header header) {
    this.text = text;
    this.typer = typer;
    this.rowTyper = rowTyper;
    this.header = header;
    this.sums = new ColumnSums(header.row().width(), this::amount);
    this.labels = new Labels(header, sums, rowTyper::isKey);
    this.worded =
        IntStream.range(0, header.chosen().size())
            .filter(i -> !isSummed(i) && !rowTyper.isKey(i))
            .map(i -> header.chosen().get(i))
            .boxed()
            .toList();
    List<Integer> amounts =
        IntStream.range(0, header.chosen().size())
            .filter(this::isSummed)
            .mapToObj(header.chosen()::get)
            .toList();
    this.lastRow = new LastRow(sums, labels, amounts, worded);
  }

  /** Whether the row holds totals or belongs to the footer. If not, {@link #count} it. */
  boolean skips(Row row) {
    if (isTotal(row) || isComputed(row) || isLabelledOnly(row)) {
      // A formula may stand above the rows that it covers.
      lastTotal = sums.rows() == 0 ? null : row;
      rowsAtLastTotal = sums.rows();
      if (++skipped <= MAX_NOTES) {
        typer.note(row.at(), "skipped the row of totals " + row.quote());
      }
      return true;
    } else if (mayBeFooter(row) && isFooter(row)) {
      return true;
    } else if (footer != null) {
      throw footer;
    }
    return false;
  }

  void count(Row data) {
    atBottom = null;
    if (labels.saysTotal(data)) {
      atBottom =
          IntStream.range(0, header.chosen().size())
                  .anyMatch(
                      i ->
                          rowTyper.isKey(i)
                              && TotalWords.isTotal(data.cell(header.chosen().get(i)).content()))
              ? data
              : null;
      if (sums.find(start -> sumsOtherColumn(data, start)).isPresent()) {
        throw unclear(data, "it is labelled so, and another column holds its sum");
      } else if (sums.find(start -> nearlySums(data, start)).isPresent()) {
        throw unclear(data, "it is labelled so, and is nearly the sum of the rows above");
      } else if (!notedMismatch) {
        notedMismatch = true;
        typer.note(
            data.at(), "read " + data.quote() + " as data: it is not the sum of the rows above");
      }
      onTop = sums.rows() == 0 ? data : onTop;
    }
    sums.add(data);
    labels.count(data);
    lastRow.add(data);
  }

  void finish() {
    Optional<LastRow.Doubt> doubt = lastRow.doubt();
    if (onTop != null && sums.rows() > 1 && sumsTheRest(onTop)) {
      throw unclear(onTop, "it is the sum of the rows below");
    } else if (atBottom != null) {
      throw unclear(atBottom, "it is labelled so, and is the last");
    } else if (lastTotal != null && rowsAtLastTotal < sums.rows()) {
      throw unclear(lastTotal, "it looks like one, but rows without a total follow");
    } else if (doubt.isPresent() && lastTotal == null) {
      throw unclear(doubt.get().row(), doubt.get().evidence());
    } else if (lastTotal != null && skipped > MAX_NOTES) {
      typer.note(lastTotal.at(), "skipped " + skipped + " rows of totals in all, up to this one");
    }
  }

  private boolean isTotal(Row row) {
    if (labels.columns().isEmpty() && worded.isEmpty()) {
      return false;
    }
    List<OptionalLong> numbers = new ArrayList<>(header.chosen().size());
    for (int column : header.chosen()) {
      numbers.add(sums.number(row, column));
    }
    Optional<Start> found = sums.find(start -> matches(numbers, start) > 0);
    if (found.isEmpty()) {
      return false;
    }
    Start start = found.get();
    Label label = hasLabelAmongChosen(row) ? Label.TOTAL : labels.of(row, start);
    // Zeros are sums of each other all the time, so only a plain label makes them totals.
    boolean zeros = numbers.stream().allMatch(number -> number.orElse(0) == 0);
    boolean all =
        matches(numbers, start) == numbers.stream().filter(OptionalLong::isPresent).count();
    if (label == Label.ORDINARY || (label != Label.TOTAL && zeros)) {
      return false;
    } else if (label == Label.DOUBTFUL
        || (label == Label.EMPTY && (!all || (sums.rowsSince(start) == 1 && skipped == 0)))) {
      throw unclear(row, "it is the sum of the rows above");
    }
    sums.close(start);
    return true;
  }

  /** Whether a formula shows the row to sum up the others. One with a name may fill in a gap. */
  private boolean isComputed(Row row) {
    if (!text.isSheet() || header.chosen().stream().noneMatch(i -> row.cell(i).isSummary())) {
      return false;
    }
    String label = labels.text(row);
    if (label.isEmpty() || TotalWords.mentionsTotal(label) || TotalWords.isSummary(label)) {
      return true;
    }
    throw text.error(
            row.at(), row.quote() + " may be a row of totals: a formula takes it from its column")
        .withHelp("delete the row if it is one, and otherwise replace the formula with its value");
  }

  /** A row that says "Total" or "Average", and cannot be data, need not hold the exact sum. */
  private boolean isLabelledOnly(Row row) {
    for (int column : worded) {
      Cell cell = row.cell(column);
      String label = cell.isBlank() ? labels.text(row) : cell.content();
      if (sums.rows() > 0 && label.length() > 1 && TotalWords.isSummary(label)) {
        // Max may be a person with a gap in his row, unless he stands under other totals.
        return (!TotalWords.isStatistic(label) || followsTotals())
            && !rowTyper.trial().reads(header.select(row));
      }
    }
    return false;
  }

  /** A footer follows the totals, or starts apart from the data with a phrase in a single cell. */
  private boolean mayBeFooter(Row row) {
    return footer != null
        || followsTotals()
        || (row.afterBlank()
            && sums.rows() > 0
            && header.row().width() > 1
            && row.filled() == 1
            && row.cell(row.cells().size() - 1).content().contains(" "));
  }

  private boolean followsTotals() {
    return lastTotal != null && rowsAtLastTotal == sums.rows();
  }

  private boolean hasLabelAmongChosen(Row row) {
    boolean labelled =
        worded.stream().anyMatch(i -> TotalWords.isTotal(row.cell(i).content(), Set.of()));
    return labelled && !rowTyper.trial().reads(header.select(row));
  }

  private boolean isSummed(int position) {
    Term type = rowTyper.content(position);
    return rowTyper
        .cellType(position)
        .map(cell -> cell.kind() == CellType.Kind.DECIMAL)
        .orElse(type instanceof Base && type != Base.BOOL);
  }

  private OptionalLong amount(Row row, int column) {
    int position = header.chosen().indexOf(column);
    Cell cell = row.cell(column);
    if (position >= 0 && rowTyper.cellType(position).isPresent()) {
      typer.cells().enter(position);
      return isSummed(position)
          ? typer
              .cells()
              .estimate(rowTyper.cellType(position).get(), cell.content(), cell.isNumber())
          : OptionalLong.empty();
    }
    return position >= 0 && !isSummed(position) ? OptionalLong.empty() : ColumnSums.whole(cell);
  }

  /** A sheet sums its amounts before it rounds them, so its total may be off by a little. */
  private boolean nearlySums(Row row, Start start) {
    for (int i = 0; i < header.chosen().size() && sums.rowsSince(start) > 1; i++) {
      int column = header.chosen().get(i);
      double sum = sums.sumSince(start, column).doubleValue();
      OptionalLong number =
          rowTyper.cellType(i).isPresent() ? sums.number(row, column) : OptionalLong.empty();
      if (number.isPresent()
          && sum != 0
          && Math.abs(number.getAsLong() - sum) <= Math.abs(sum) / 100 + 1) {
        return true;
      }
    }
    return false;
  }

  /** How many of the chosen numbers are the sums of their columns since {@code start}. */
  private int matches(List<OptionalLong> numbers, Start start) {
    int matches = 0;
    for (int i = 0; i < numbers.size(); i++) {
      if (sums.isSumSince(start, header.chosen().get(i), numbers.get(i))) {
        matches++;
      }
    }
    return matches;
  }

  /** The chosen column may hold an average or a count in a row that sums another. */
  private boolean sumsOtherColumn(Row row, Start start) {
    return sums.rowsSince(start) > 1
        && labels.columns().stream()
            .anyMatch(i -> sums.sumSince(start, i).signum() != 0 && labels.isSum(row, i, start));
  }

  private boolean sumsTheRest(Row row) {
    return header.chosen().stream()
        .anyMatch(
            i ->
                sums.number(row, i).stream()
                    .mapToObj(BigInteger::valueOf)
                    .anyMatch(n -> n.add(n).equals(sums.sum(i))));
  }

  /** A row without an amount that does not read as data, such as "Source: payroll". */
  private boolean isFooter(Row row) {
    if (row.cells().stream().anyMatch(cell -> AMOUNT.matcher(cell.content()).matches())) {
      return false;
    }
    try {
      rowTyper.trial().value(header.select(row));
      return false;
    } catch (BadInput e) {
      if (footer == null) {
        footer = e;
        typer.note(row.at(), "skipped the footer, from " + row.quote());
      }
      return true;
    }
  }

  private BadInput unclear(Row row, String evidence) {
    return text.error(row.at(), row.quote() + " may be a row of totals: " + evidence)
        .withHelp("delete the row if it is one, and otherwise give it another label");
  }
}
