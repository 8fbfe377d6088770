package dev.opsis.data.internal.table;

import dev.opsis.data.internal.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The columns that are empty throughout, as far as the first rows of a table show. */
final class Spacers {
  private final Text text;
  private final BitSet empty = new BitSet();

  Spacers(Text text, List<Row> sample) {
    this.text = text;
    // In a lone row a gap is more likely a missing value than a spacer, so it stays.
    if (sample.size() > 1) {
      for (Row row : sample) {
        for (int i = 0; i < row.cells().size(); i++) {
          if (!row.cell(i).isBlank()) {
            empty.set(i);
          }
        }
      }
      empty.flip(0, empty.length());
    }
  }

  Row removeFrom(Row row) {
    if (empty.isEmpty()) {
      return row;
    }
    List<Cell> kept = new ArrayList<>();
    for (int i = 0; i < row.cells().size(); i++) {
      if (!empty.get(i)) {
        kept.add(row.cell(i));
      } else if (!row.cell(i).isBlank()) {
        throw text.error(row.cell(i).at(), "this column is empty in the rows above");
      }
    }
    return row.with(kept);
  }
}
