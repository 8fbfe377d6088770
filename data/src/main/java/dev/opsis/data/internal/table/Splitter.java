package dev.opsis.data.internal.table;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.AbstractIterator;
import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.opsis.data.internal.text.InputLimits;
import dev.opsis.data.internal.text.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The rows of RFC 4180 text that are not blank, one at a time. FastCSV does the splitting. It does
 * not say where a cell stands, which messages need, so a cursor follows it through the text.
 */
public final class Splitter extends AbstractIterator<Row> implements Rows {
  /** FastCSV takes it for padding, and no text or separator holds it. */
  private static final char PADDING = 0;

  private final Text text;
  private final char separator;
  private final Iterator<List<Cell>> records;
  private int rows;
  private int rowStart;

  /** Where the blank rows at the end of the text begin, or -1. */
  private int blankEnd = -1;

  private int emptyAtEnd;

  /** The offset at which the next cell starts. */
  private int cursor;

  Splitter(Text text, char separator, int start) {
    this.text = text;
    this.separator = separator;
    this.cursor = start;
    this.rowStart = start;
    this.records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true)
            .build(new Locator(), Text.reader(this::withPlainPadding, start))
            .iterator();
  }

  /** The cells of a text that is one row with commas. There is at least one. */
  public static List<String> names(Text text) {
    Splitter splitter = new Splitter(text, ',', 0);
    List<Cell> cells = splitter.record();
    if (splitter.record() != null) {
      throw text.error(splitter.rowStart, "a name with a line break needs quotes");
    }
    return cells == null ? List.of("") : cells.stream().map(Cell::content).toList();
  }

  @Override
  public Text text() {
    return text;
  }

  @Override
  public int emptyAtEnd() {
    return emptyAtEnd;
  }

  @Override
  public void finish(BiConsumer<Integer, String> notes, boolean blanksCount) {
    if (blanksCount && blankEnd >= 0) {
      notes.accept(
          blankEnd,
          "skipped the blank rows at the end; write the empty case by its name to keep them");
    }
  }

  @Override
  protected @Nullable Row computeNext() {
    int start = cursor;
    int blanks = 0;
    int written = 0;
    for (List<Cell> cells; (cells = record()) != null; blanks++) {
      int size = cells.size();
      while (size > 0 && isFiller(cells.get(size - 1))) {
        size--;
      }
      if (size > 0) {
        InputLimits.check(text, rowStart, ++rows, InputLimits.ROWS, "rows in a table");
        return new Row(size == cells.size() ? cells : cells.subList(0, size), cells.size(), blanks);
      }
      if (cells.size() == 1 && cells.get(0).quoted()) {
        written = blanks + 1;
        start = cursor;
      }
    }
    emptyAtEnd = written;
    blankEnd = blanks > written ? start : -1;
    return endOfData();
  }

  private @Nullable List<Cell> record() {
    try {
      return records.hasNext() ? records.next() : null;
    } catch (CsvParseException e) {
      // FastCSV wraps whatever its reader and its handler throw.
      Throwable cause = Throwables.getRootCause(e);
      if (!(cause instanceof CsvParseException)) {
        Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      }
      throw text.error(afterQuotedCell(), "expected the end of the cell after its closing quote");
    }
  }

  /** Where the cell at the cursor, which FastCSV has refused, goes on after its closing quote. */
  private int afterQuotedCell() {
    int at = find('"', cursor);
    while (text.charAt(at) == '"') {
      at = find('"', at + 1) + 1;
    }
    return text.skipSpace(at);
  }

  /**
   * The text as FastCSV sees it. Any kind of space may pad a quoted cell, and so may the sign in
   * {@code ="007"}, which tells a spreadsheet to keep leading zeros.
   */
  private int withPlainPadding(int at) {
    int c = text.charAt(at);
    // FastCSV reads ahead, so a row is refused here only once it is well over the limit.
    if (at - rowStart > InputLimits.ROW_CHARS + (1 << 14)) {
      checkLength(at);
    }
    boolean pads = c == '=' ? text.charAt(at + 1) == '"' : c > ' ' && Text.isSpace(c);
    return pads && c != separator ? PADDING : c;
  }

  private void checkLength(int rowEnd) {
    InputLimits.check(
        text, rowStart, rowEnd - rowStart, InputLimits.ROW_CHARS, "characters in a row");
  }

  /** A sheet's empty row is saved as separators alone, which may not be the ones that we chose. */
  private static boolean isFiller(Cell cell) {
    String content = cell.content();
    for (int i = 0; i < content.length(); i++) {
      if (Separators.USUAL.indexOf(content.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  private Cell plain(int length) {
    Cell cell = trimmed(cursor, cursor + length, false);
    cursor += length + 1;
    return cell;
  }

  /** A cell of {@code length} characters, in which each quote was written twice. */
  private Cell quoted(int length) {
    int open = find('"', cursor);
    int close = open + 1;
    for (int i = 0; i < length; i++) {
      close += text.charAt(close) == '"' ? 2 : 1;
    }
    if (text.charAt(close) != '"') {
      throw text.error(open, "this quote is never closed");
    }
    cursor = close + 1;
    for (int c; (c = text.charAt(cursor++)) != separator && c != '\n' && c != Text.END; ) {
      // Padding.
    }
    return trimmed(open + 1, close, true);
  }

  private int find(char wanted, int from) {
    int at = from;
    while (text.charAt(at) != wanted && text.charAt(at) != Text.END) {
      at++;
    }
    return at;
  }

  private Cell trimmed(int from, int to, boolean quoted) {
    int start = from;
    int end = to;
    while (start < end && Text.isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && Text.isSpace(text.charAt(end - 1))) {
      end--;
    }
    String content = text.substring(start, end);
    return new Cell(quoted ? content.replace("\"\"", "\"") : content, start, end, quoted);
  }

  /** Turns the fields that FastCSV reports into cells that know their place. */
  private final class Locator extends AbstractBaseCsvCallbackHandler<List<Cell>> {
    private List<Cell> cells = new ArrayList<>();

    @Override
    protected void handleBegin(long line) {
      cells = new ArrayList<>(2);
      rowStart = cursor;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
      cells.add(quoted ? quoted(length) : plain(length));
      checkLength(cursor - 1);
    }

    @Override
    protected void handleEmpty() {
      cursor++;
    }

    @Override
    protected List<Cell> buildRecord() {
      return cells;
    }
  }
}
