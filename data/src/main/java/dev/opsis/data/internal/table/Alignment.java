package dev.opsis.data.internal.table;

import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.Text;
import dev.opsis.data.internal.value.Typer;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes sure that each cell stands under its own name. When columns are chosen, nothing checks the
 * other cells, so an unquoted separator could put a wrong number in a chosen one.
 */
final class Alignment {
  /** Two pieces of an amount with separators of thousands, such as $52,340.50. */
  private static final Pattern GROUPED = Pattern.compile("\\D*\\d{1,3},\\d{3}(\\D.*)?");

  private final Text text;
  private final Typer typer;
  private final RowTyper rows;
  private final Header header;
  private final int named;
  private final int lastChosen;
  private final boolean lastIsOptional;
  private boolean notedBrackets;
  private boolean notedShort;

  /** The error for the first row that is wider than the header by blank cells alone. */
  private @Nullable BadInput firstPadded;

  private int firstPaddedEnd;
  private int commonWidth;
  private boolean widthsDiffer;
  private boolean someRowIsPlain;

  Alignment(Text text, Typer typer, RowTyper rows, Header header) {
    this.text = text;
    this.typer = typer;
    this.rows = rows;
    this.header = header;
    this.named = header.row().cells().size();
    this.lastChosen = Collections.max(header.chosen());
    this.lastIsOptional = rows.isOptional(header.chosen().indexOf(lastChosen));
  }

  /** The row as RFC 4180 splits it, unless the header shows that brackets hold a cell together. */
  Row align(Row split) {
    Row joined = Brackets.join(text, split);
    if (joined.width() == split.width()) {
      return split;
    }
    int width = header.row().width();
    boolean literals = joinsOnlyLiterals(split, joined);
    if (split.width() == width && !literals) {
      return split;
    } else if (split.cells().size() > named) {
      return literals || joined.width() >= named ? noted(joined, literals) : split;
    } else if ((literals && joined.width() == width) || !rows.reads(header.select(split))) {
      return noted(joined, literals);
    } else if (!rows.reads(header.select(joined)) || chosen(split).equals(chosen(joined))) {
      return split;
    }
    throw text.error(
        split.at(),
        "this row reads in two ways, since a separator stands in brackets;"
            + " quote the cells that have brackets");
  }

  /** Refuses a row of data that is wider than the header, here or in {@link #finish}. */
  void checkWidth(Row row) {
    if (text.isSheet()) {
      return;
    }
    int width = header.row().width();
    if (row.cells().size() > named && (row.width() > width || looksShifted(row))) {
      throw tooWide(row);
    }
    if (row.width() <= lastChosen && lastIsOptional) {
      checkShort(row);
    }
    widthsDiffer |= commonWidth != 0 && commonWidth != row.width();
    commonWidth = row.width();
    // A shift that left only blank cells over began in a row whose last column was blank. If that
    // column is chosen, and so must be filled, there was no such shift.
    if (row.width() > width && (lastChosen < named - 1 || lastIsOptional)) {
      someRowIsPlain = someRowIsPlain || !looksShifted(row);
      if (firstPadded == null) {
        firstPadded = tooWide(row);
        firstPaddedEnd = row.end();
      }
    }
  }

  /** Some programs leave out the empty cells at the end of a row, but a footer has one cell too. */
  private void checkShort(Row row) {
    if (row.width() == 1) {
      throw text.error(
          row.end(),
          "this row has one cell, so it may not be data; delete it, or give it its empty cells");
    } else if (!notedShort) {
      notedShort = true;
      typer.note(row.end(), "took the cells that this row and others lack for empty ones");
    }
  }

  /** Some programs end every row but the header with a separator. That shifts nothing. */
  void finish() {
    if (firstPadded == null) {
      return;
    } else if (widthsDiffer || !someRowIsPlain) {
      throw firstPadded;
    }
    typer.note(
        firstPaddedEnd, "skipped the empty cells by which every row is wider than the header");
  }

  /** Whether two cells near the chosen ones look like one, as in 52,340 or in Lee, Ann. */
  private boolean looksShifted(Row row) {
    for (int i = 1; i <= lastChosen + 1 && i < row.cells().size(); i++) {
      Cell left = row.cell(i - 1);
      Cell right = row.cell(i);
      if (!left.quoted() && !right.quoted()) {
        String gap = text.substring(left.end(), right.at());
        if (GROUPED.matcher(left.content() + gap + right.content()).matches()
            || (gap.equals(", ") && right.hasLetter() && !isSpacedOut(row))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a space follows every separator, so that one more says nothing. */
  private boolean isSpacedOut(Row row) {
    return row.cells().stream().skip(1).allMatch(cell -> text.charAt(cell.at() - 1) == ' ');
  }

  private boolean joinsOnlyLiterals(Row split, Row joined) {
    Set<Cell> pieces = new HashSet<>(split.cells());
    return joined.cells().stream().allMatch(c -> pieces.contains(c) || rows.isSomeLiteral(c));
  }

  private Row noted(Row joined, boolean literals) {
    if (!literals && !notedBrackets) {
      notedBrackets = true;
      typer.note(joined.at(), "took text in brackets for one cell, to fit the header");
    }
    return joined;
  }

  private List<String> chosen(Row row) {
    return header.select(row).cells().stream().map(Cell::content).toList();
  }

  private BadInput tooWide(Row row) {
    return text.error(
        row.cell(named).at(),
        "this row is wider than the header, so its cells may have shifted;"
            + " quote any cell that holds the delimiter");
  }
}
