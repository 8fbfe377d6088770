package dev.opsis.cli.internal.input;

import java.util.List;
import java.util.OptionalInt;

/**
 * What the user said about a table.
 *
 * @param headerRows how many rows that are not blank stand before the data; empty to find out
 * @param columns the names in the header of the columns to read; empty for all
 */
public record TableOptions(OptionalInt headerRows, List<String> columns) {
  public static final TableOptions NONE = new TableOptions(OptionalInt.empty(), List.of());
}
