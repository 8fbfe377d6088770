package dev.opsis.data;

import static com.google.common.base.Preconditions.checkArgument;

import dev.opsis.data.internal.table.Splitter;
import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.Text;
import java.util.List;
import java.util.OptionalInt;

/**
 * What the user said about a table.
 *
 * @param headerRows how many rows that are not blank stand before the data; empty to find out
 * @param columns the names in the header of the columns to read, in any case; empty for all
 */
public record TableOptions(OptionalInt headerRows, List<String> columns) {
  /** Every column is read, and the reader finds out whether there is a header. */
  public static final TableOptions NONE = new TableOptions(OptionalInt.empty(), List.of());

  public TableOptions {
    checkArgument(headerRows.orElse(0) >= 0, "headerRows is negative: %s", headerRows);
    columns = List.copyOf(columns);
  }

  /** Reads these columns, in this order. */
  public static TableOptions ofColumns(String... names) {
    return new TableOptions(OptionalInt.empty(), List.of(names));
  }

  /**
   * The names in a list that is written as a row of CSV, such as {@code id,"Salary, gross"}.
   *
   * @throws ValueException if a quote is misplaced
   */
  public static List<String> parseColumns(String names) {
    try {
      return Splitter.names(Text.of("<columns>", names));
    } catch (BadInput e) {
      throw new ValueException(e);
    }
  }
}
