package dev.opsis.data.internal.table;

import com.google.common.base.CharMatcher;
import dev.opsis.data.internal.text.Text;
import dev.opsis.data.internal.value.Typer;

/** Finds cells that read well, but look like several cells or rows that ran together. */
final class Lookalikes {
  private static final CharMatcher SEPARATOR = CharMatcher.anyOf(Separators.USUAL);
  private static final CharMatcher BESIDE_ADDRESS = SEPARATOR.or(CharMatcher.anyOf(" <:"));

  private final Text text;
  private final Typer typer;
  private final RowTyper rowTyper;
  private boolean notedAddress;
  private boolean notedRows;

  Lookalikes(Text text, Typer typer, RowTyper rowTyper) {
    this.text = text;
    this.typer = typer;
    this.rowTyper = rowTyper;
  }

  /** Any text reads as a key, so only its looks can show that a line was not split. */
  void checkKeys(Row written, Row chosen) {
    for (int i = 0; i < chosen.cells().size(); i++) {
      Cell cell = chosen.cell(i);
      if (!rowTyper.isKey(i)) {
        continue;
      }
      int separator = SEPARATOR.indexIn(cell.content());
      if (separator >= 0 && written.width() == 1 && !cell.quoted()) {
        throw text.error(
                cell.at() + separator,
                Text.quote(cell.content()) + " may be one key or several cells")
            .withHelp("give every row the same separators, or put the key in double quotes");
      } else if (!notedAddress
          && cell.content().indexOf('@') >= 0
          && BESIDE_ADDRESS.matchesAnyOf(cell.content())) {
        notedAddress = true;
        typer.note(
            cell.at(),
            "all of " + Text.quote(cell.content()) + " is the key, so no bare address matches it");
      }
    }
  }

  /** Two stray quotes, such as ditto marks, make one cell of the rows between them. */
  void checkLines(Row written) {
    for (int i = 0; i < written.cells().size() && !notedRows && !text.isSheet(); i++) {
      Cell cell = written.cell(i);
      if (cell.quoted() && cell.content().indexOf('\n') >= 0 && holdsRows(cell, written.width())) {
        notedRows = true;
        typer.note(
            cell.at(), "read as one cell what may be several rows, between two stray quotes");
      }
    }
  }

  /**
   * From a column to the same one of a later row, each line break comes with a row's separators.
   */
  private static boolean holdsRows(Cell cell, int width) {
    int breaks = CharMatcher.is('\n').countIn(cell.content());
    return width > 1
        && Separators.USUAL
            .chars()
            .anyMatch(
                c -> CharMatcher.is((char) c).countIn(cell.content()) == breaks * (width - 1));
  }
}
