package dev.opsis.data.internal.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellAddress;

/** Recognises a formula that sums up its own column, as AutoSum and a table's total row write. */
final class SummaryFormulas {
  private static final Pattern AGGREGATE =
      Pattern.compile(
          "(?is)[+=\\s]*(?:(?:ROUND|IFERROR)\\()*(?:_xlfn\\.)?"
              + "(SUM|SUBTOTAL|AGGREGATE|AVERAGE|MEDIAN|COUNT|MIN|MAX|STDEV)[A-Z.]*\\((.*)\\)\\s*");

  /** A range of one column, on this sheet. */
  private static final Pattern RANGE =
      Pattern.compile("(?<![!\\w$])\\$?([A-Z]{1,3})\\$?\\d{1,7}:\\$?\\1\\$?\\d{1,7}");

  /** As in {@code 109,Staff[pay]}. */
  private static final Pattern TABLE_COLUMN = Pattern.compile("(?s)\\d+,[^\\[(]*\\[[^@#\\[]+]");

  private SummaryFormulas() {}

  static boolean summarises(String formula, CellAddress cell) {
    Matcher call = AGGREGATE.matcher(formula);
    if (!call.matches()) {
      return false;
    }
    String column = CellAddress.convertNumToColString(cell.getColumn());
    return RANGE.matcher(call.group(2)).results().anyMatch(range -> range.group(1).equals(column))
        || (call.group(1).equalsIgnoreCase("SUBTOTAL")
            && TABLE_COLUMN.matcher(call.group(2)).matches());
  }
}
