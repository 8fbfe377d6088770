package dev.opsis.data.internal.sheet;

import com.google.common.collect.AbstractIterator;
import dev.opsis.data.internal.table.Cell;
import dev.opsis.data.internal.table.Row;
import dev.opsis.data.internal.table.Rows;
import dev.opsis.data.internal.text.InputLimits;
import dev.opsis.data.internal.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a sheet that are not blank. Messages and literals need a text, so the sheet is also
 * written out as one, with a line for each row and a tab after each cell.
 */
final class SheetRows extends AbstractIterator<Row> implements Rows {
  private final String file;
  private final Iterator<org.dhatim.fastexcel.reader.Row> stored;
  private final StoredValues values;
  private final Deque<CellRangeAddress> mergesBelow;
  private final List<CellRangeAddress> merges = new ArrayList<>();
  private final Text text;

  /** The text is read ahead in blocks. These are its rows that nobody has asked for yet. */
  private final Deque<Row> ready = new ArrayDeque<>();

  private int length;
  private int lines;
  private int lastFilledLine;
  private int width;
  private int pulled;
  private int firstHidden = -1;
  private int hidden;

  SheetRows(
      String file,
      String sheet,
      Iterator<org.dhatim.fastexcel.reader.Row> stored,
      StoredValues values,
      List<CellRangeAddress> merged) {
    this.file = file;
    this.stored = stored;
    this.values = values;
    this.mergesBelow = new ArrayDeque<>(merged);
    this.text = Text.ofSheet(file + ":" + sheet, new Lines());
  }

  @Override
  public Text text() {
    return text;
  }

  @Override
  public void finish(BiConsumer<Integer, String> notes, boolean blanksCount) {
    if (hidden > 0) {
      notes.accept(firstHidden, "hidden rows are read too: " + hidden + ", from this one on");
    }
  }

  @Override
  protected @Nullable Row computeNext() {
    while (ready.isEmpty() && text.charAt(pulled) != Text.END) {
      pulled = text.pulled();
    }
    if (ready.isEmpty()) {
      return endOfData();
    }
    Row row = ready.remove();
    text.charAt(row.cell(row.width() - 1).end());
    return row;
  }

  private String line(org.dhatim.fastexcel.reader.Row row) {
    // A row without a number has its index from 0 there, and follows the one before.
    int number = Math.max(lines + 1, row.getRowNum());
    if (number > SheetSurvey.MAX_ROWS * 2) {
      throw new IllegalArgumentException("there is no row " + number);
    }
    StringBuilder line = new StringBuilder("\n".repeat(number - lines - 1));
    lines = number;
    int filled = row.getCellCount();
    while (filled > 0 && values.of(row.getCell(filled - 1), 0).isBlank()) {
      filled--;
    }
    if (filled > 0) {
      width = Math.max(width, filled);
      List<Cell> cells = new ArrayList<>(width);
      for (int i = 0; i < width; i++) {
        Cell cell = values.of(i < filled ? row.getCell(i) : null, length + line.length());
        cells.add(cell);
        line.append(cell.content().replace('\n', ' ').replace('\t', ' ').replace('\0', ' '));
        line.append('\t');
      }
      markMerged(cells, number - 1);
      ready.add(Row.ofSheet(cells, filled, number - lastFilledLine - 1));
      lastFilledLine = number;
      if (row.isHidden() && hidden++ == 0) {
        firstHidden = cells.get(0).at();
      }
    }
    InputLimits.checkBytes(file, (long) length + line.length());
    length += line.append('\n').length();
    return line.toString();
  }

  /** Only the first cell of a merged range holds its value. */
  private void markMerged(List<Cell> cells, int row) {
    while (!mergesBelow.isEmpty() && mergesBelow.getFirst().getFirstRow() <= row) {
      merges.add(mergesBelow.removeFirst());
    }
    merges.removeIf(range -> range.getLastRow() < row);
    for (CellRangeAddress range : merges) {
      int first = range.getFirstColumn() + (range.getFirstRow() == row ? 1 : 0);
      for (int i = first; i <= range.getLastColumn() && i < cells.size(); i++) {
        cells.set(i, Cell.stored(cells.get(i).content(), cells.get(i).at(), Cell.Kind.MERGED));
      }
    }
  }

  /** Many rows at a time, since the text copies what is left of a block when it takes the next. */
  private final class Lines extends AbstractIterator<String> {
    private static final int BLOCK = 1 << 16;

    @Override
    protected @Nullable String computeNext() {
      StringBuilder block = new StringBuilder();
      Workbook.guard(
          file,
          () -> {
            while (block.length() < BLOCK && stored.hasNext()) {
              block.append(line(stored.next()));
            }
            return block;
          });
      return block.isEmpty() ? endOfData() : block.toString();
    }
  }
}
