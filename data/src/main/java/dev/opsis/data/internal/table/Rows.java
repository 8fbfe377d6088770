package dev.opsis.data.internal.table;

import com.google.common.collect.Streams;
import dev.opsis.data.internal.text.Text;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;

/** The rows of a table that are not blank, from CSV or from a sheet. */
public interface Rows extends Iterator<Row> {
  /** The text that the offsets of the cells point into. */
  Text text();

  /**
   * Gives the notes that need the whole table.
   *
   * @param blanksCount whether blank rows among the data were read as values
   */
  void finish(BiConsumer<Integer, String> notes, boolean blanksCount);

  /** How many rows after the last filled one were written as an empty value, {@code ""}. */
  default int emptyAtEnd() {
    return 0;
  }

  /** Whether one of the first rows is a header with these names. It uses those rows up. */
  default boolean startsTable(List<String> names) {
    return Streams.stream(this)
        .limit(Separators.SAMPLE_ROWS)
        .anyMatch(row -> Header.has(text(), row, names));
  }
}
