package dev.opsis.data.internal.table;

import dev.opsis.data.internal.cell.Amount;
import dev.opsis.data.internal.cell.Unreadable;
import dev.opsis.data.internal.text.BadInput;
import dev.opsis.data.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds out what separates the cells of a table, by splitting its first rows in each way. */
final class Separators {
  /** In order of precedence: a comma may stand inside a number where another one separates. */
  static final String USUAL = "\t;|,";

  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\\n\"])\"?\\n");
  static final int SAMPLE_ROWS = 1000;
  private static final int SAMPLE_CHARS = 1 << 20;

  private Separators() {}

  /**
   * How well a separator fits.
   *
   * @param headerCells the width of the first row that has the chosen names, up to 2; 0 for none
   * @param splitRows how many rows it splits; 0 unless it splits the last, as titles come first
   */
  private record Fit(char separator, int headerCells, long splitRows) {}

  /** The rows of a table. The names of the chosen columns, if any, are the best evidence. */
  static Splitter rows(Text text, List<String> names) {
    Matcher declared = DECLARATION.matcher(text.substring(0, "\"sep=,\"\n".length()));
    if (declared.lookingAt()) {
      return new Splitter(text, declared.group(1).charAt(0), declared.end());
    }
    String head = text.substring(0, SAMPLE_CHARS);
    if (USUAL.chars().noneMatch(c -> c != ',' && head.indexOf(c) >= 0)) {
      return new Splitter(text, ',', 0);
    }
    Comparator<Fit> order =
        Comparator.comparingInt(Fit::headerCells).thenComparingLong(Fit::splitRows);
    Fit best = new Fit(',', names.isEmpty() ? 0 : 1, 0);
    for (int i = 0; i < USUAL.length(); i++) {
      Fit fit = fit(text, USUAL.charAt(i), names);
      best = order.compare(fit, best) > 0 ? fit : best;
    }
    if (best.headerCells() == 1 && best.splitRows() == 0) {
      // No separator finds the names. The one that fits otherwise gives the clearest message.
      return rows(text, List.of());
    }
    return new Splitter(text, best.separator(), 0);
  }

  /**
   * Whether a header of one cell stands over amounts alone. A spreadsheet that separates by
   * semicolons saves such a column with none, and leaves its decimal commas unquoted.
   */
  static boolean isColumnOfAmounts(Text text) {
    List<String> lines =
        text.substring(0, SAMPLE_CHARS)
            .lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLE_ROWS)
            .toList();
    if (lines.isEmpty()
        || isAmount(lines.get(0))
        || lines.get(0).chars().noneMatch(Character::isLetter)) {
      return false;
    }
    return lines.stream()
        .allMatch(line -> line.chars().noneMatch(c -> USUAL.indexOf(c) >= 0) || isAmount(line));
  }

  static boolean isAmount(String line) {
    try {
      Amount.parse(line);
      return true;
    } catch (Unreadable e) {
      return false;
    }
  }

  /** Moves the first rows of a table into {@code sample}. */
  static void sample(Iterator<Row> rows, List<Row> sample) {
    while (sample.size() < SAMPLE_ROWS
        && (sample.size() < 2 || sample.get(sample.size() - 1).end() < SAMPLE_CHARS)
        && rows.hasNext()) {
      sample.add(rows.next());
    }
  }

  private static Fit fit(Text text, char separator, List<String> names) {
    List<Row> rows = new ArrayList<>();
    try {
      sample(new Splitter(text, separator, 0), rows);
    } catch (BadInput misplacedQuote) {
      // The rows before it still count. If this separator wins, reading meets the fault again.
      text.requireDecodable();
    }
    rows.removeIf(row -> row.cells().stream().noneMatch(Separators::saysSomething));
    int headerCells =
        names.isEmpty()
            ? 0
            : rows.stream()
                .filter(row -> Header.has(text, row, names))
                .mapToInt(row -> Math.min(2, row.width()))
                .findFirst()
                .orElse(0);
    boolean splitsLast = !rows.isEmpty() && splits(separator, rows.get(rows.size() - 1));
    long splitRows = splitsLast ? rows.stream().filter(row -> splits(separator, row)).count() : 0;
    return new Fit(separator, headerCells, splitRows);
  }

  private static boolean saysSomething(Cell cell) {
    return cell.content().codePoints().anyMatch(Character::isLetterOrDigit);
  }

  /** A tab at either end of a line may be mere padding. */
  private static boolean splits(char separator, Row row) {
    return (separator == '\t' ? row.filled() : row.width()) > 1;
  }
}
