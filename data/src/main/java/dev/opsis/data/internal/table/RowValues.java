package dev.opsis.data.internal.table;

import dev.opsis.data.internal.text.InputLimits;
import dev.opsis.data.internal.text.Text;
import dev.opsis.data.internal.value.CellValues;
import dev.opsis.semantics.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The values of the rows read so far, and the offset of each. */
final class RowValues {
  /** Bounds the memory for rows that wait for a later cell to settle their column. */
  private static final int MAX_WAITING = 250_000;

  private final Text text;
  private final RowTyper rowTyper;
  private final CellValues cells;
  private List<Term> values = new ArrayList<>();
  private List<Integer> offsets = new ArrayList<>();
  private final List<Waiting> waiting = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();

  private record Waiting(int index, Row row) {}

  /** Blank rows before the value at {@code index}, and after the offset {@code at}. */
  private record Gap(int index, int rows, int at) {}

  RowValues(Text text, RowTyper rowTyper, CellValues cells) {
    this.text = text;
    this.rowTyper = rowTyper;
    this.cells = cells;
  }

  List<Term> values() {
    return values;
  }

  List<Integer> offsets() {
    return offsets;
  }

  void add(Row row) {
    values.add(rowTyper.value(row));
    offsets.add(row.at());
    if (cells.takeGuessed()) {
      waiting.add(new Waiting(values.size() - 1, row));
    }
  }

  /** Records blank rows before the next value, which follow the offset {@code at}. */
  void addGap(int rows, int at) {
    if (rows > 0) {
      gaps.add(new Gap(values.size(), rows, at));
    }
  }

  boolean isCrowded() {
    return waiting.size() >= MAX_WAITING;
  }

  /** Reads again each row that had an ambiguous cell, and refuses one that still has. */
  void settle() {
    waiting.forEach(row -> values.set(row.index(), cells.insist(() -> rowTyper.value(row.row()))));
    waiting.clear();
  }

  /** Where the first blank rows among the data follow, or -1. */
  int firstGap() {
    return gaps.isEmpty() ? -1 : gaps.get(0).at();
  }

  /** Makes each blank row among the data a row with this value. */
  void fillGaps(Term empty) {
    List<Term> allValues = new ArrayList<>();
    List<Integer> allOffsets = new ArrayList<>();
    int copied = 0;
    for (Gap gap : gaps) {
      int total = allValues.size() + gap.rows() + values.size() - copied;
      InputLimits.check(text, gap.at(), total, InputLimits.ROWS, "rows in a table");
      allValues.addAll(values.subList(copied, gap.index()));
      allValues.addAll(Collections.nCopies(gap.rows(), empty));
      allOffsets.addAll(offsets.subList(copied, gap.index()));
      allOffsets.addAll(Collections.nCopies(gap.rows(), gap.at()));
      copied = gap.index();
    }
    allValues.addAll(values.subList(copied, values.size()));
    allOffsets.addAll(offsets.subList(copied, offsets.size()));
    values = allValues;
    offsets = allOffsets;
  }
}
