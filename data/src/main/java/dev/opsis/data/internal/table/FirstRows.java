package dev.opsis.data.internal.table;

import dev.opsis.data.internal.cell.TextKeys;
import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.Text;
import dev.opsis.semantics.term.Base;
import java.util.List;

/**
 * Finds the heading of a table whose columns are not chosen by name. Any name of a column reads as
 * a text key, and some read as a constructor or as {@code y}, so reading proves less than it seems.
 */
final class FirstRows {

  private final Text text;
  private final RowTyper rowTyper;
  private final List<Row> sample;

  FirstRows(Text text, RowTyper rowTyper, List<Row> sample) {
    this.text = text;
    this.rowTyper = rowTyper;
    this.sample = sample;
  }

  /** How many rows stand before the data. */
  int heading() {
    int strict = strictHeading();
    if (strict > 0) {
      return strict;
    }
    RowTyper trial = rowTyper.trial();
    // A doubtful row counts as a header only if nearly all the rows under it are plainly data.
    if (sample.stream()
        .filter(trial::reads)
        .findFirst()
        .filter(row -> !isPlainlyData(row))
        .isPresent()) {
      long readable = sample.stream().filter(trial::reads).count();
      if (sample.stream().filter(this::isPlainlyData).count() < Math.max(1, (readable - 2) * 0.9)) {
        throw undecided();
      }
    }
    return Heading.size(text, sample, this::isPlainlyData, this::isPlainlyValue);
  }

  /** Where all the values are spelled as in source, a word in another case above them is a name. */
  private int strictHeading() {
    RowTyper strict = rowTyper.strict();
    if (rowTyper.anyColumn(i -> rowTyper.cellType(i).isPresent())
        || !strict.reads(sample.get(sample.size() - 1))) {
      return 0;
    }
    int size = Heading.size(text, sample, strict::reads, strict::isValue);
    return size > 0 && sample.stream().skip(size).allMatch(strict::reads) ? size : 0;
  }

  private boolean isPlainlyData(Row row) {
    if (!rowTyper.trial().reads(row)) {
      return false;
    }
    for (int i = 0; i < row.cells().size(); i++) {
      if (proves(row.cell(i), i)) {
        return true;
      }
    }
    return false;
  }

  private boolean isPlainlyValue(Cell cell) {
    RowTyper trial = rowTyper.trial();
    return trial.spellsRow(cell)
        || rowTyper.anyColumn(i -> proves(cell, i) && trial.reads(cell, rowTyper.columns().get(i)));
  }

  /** Whether a cell that reads as a value of its column cannot as well be the name of it. */
  private boolean proves(Cell cell, int column) {
    if (rowTyper.isKey(column)) {
      return TextKeys.isNoName(cell.content());
    }
    return (rowTyper.content(column) == Base.BOOL && isLetter(cell))
        ? sample.get(sample.size() - 1).cells().stream().anyMatch(FirstRows::isLetter)
        : !cell.isBlank();
  }

  private static boolean isLetter(Cell cell) {
    return cell.content().length() == 1 && cell.hasLetter();
  }

  private BadInput undecided() {
    Row first = sample.get(0);
    return text.error(first.at(), first.quote() + " may be a header or data, since both are text")
        .withHelp("name the column, as in file=PATH#NAME, or pass --header-rows 0 or 1");
  }
}
