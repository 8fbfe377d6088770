package dev.opsis.data;

import static com.google.common.base.Preconditions.checkArgument;

import dev.opsis.data.internal.table.Splitter;
import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.Text;
import dev.opsis.data.internal.value.Settled;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the user said about a table.
 *
 * @param headerRows how many rows that are not blank stand before the data; empty to find out
 * @param columns the names in the header of the columns to read, in any case; empty for all
 * @param sheet the name or number of a workbook's sheet; empty for the only one that fits
 * @param decimalMark for decimals such as {@code 1,234}; empty if each column must show its own
 * @param dateOrder for dates such as {@code 03/04/2026}; empty if each column must show its own
 * @param encoding of a file that is not Unicode. Without it, text keys there must be ASCII
 */
public record TableOptions(
    OptionalInt headerRows,
    List<String> columns,
    Optional<String> sheet,
    Optional<DecimalMark> decimalMark,
    Optional<DateOrder> dateOrder,
    Optional<Charset> encoding) {
  /** What stands before the fraction of a decimal. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** Whether the day or the month comes first, in a date that ends with its year. */
  public enum DateOrder {
    DMY,
    MDY
  }

  /** Every column is read, and the reader finds out whether there is a header. */
  public static final TableOptions NONE = new TableOptions(OptionalInt.empty(), List.of());

  public TableOptions {
    checkArgument(headerRows.orElse(0) >= 0, "headerRows is negative: %s", headerRows);
    columns = List.copyOf(columns);
  }

  /** Leaves all else to the reader. */
  public TableOptions(OptionalInt headerRows, List<String> columns) {
    this(
        headerRows,
        columns,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** These options for other columns, of a workbook's sheet if one is given. */
  public TableOptions choosing(Optional<String> sheet, List<String> columns) {
    return new TableOptions(headerRows, columns, sheet, decimalMark, dateOrder, encoding);
  }

  Settled settled() {
    return new Settled(
        decimalMark.map(mark -> mark == DecimalMark.POINT),
        dateOrder.map(order -> order == DateOrder.DMY));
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
